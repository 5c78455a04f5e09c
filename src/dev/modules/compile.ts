import { dirname, extname } from "node:path";
import { fileURLToPath } from "node:url";
import { getTsconfig, type TsConfigResult } from "get-tsconfig";
import { type OxcError, type TransformOptions, transformSync } from "oxc-transform";
import { blame } from "./blame.js";
import { commonJsShims } from "./commonjs.js";
import type { Compiled } from "./messages.js";

const LANGUAGES: Readonly<Record<string, TransformOptions["lang"]>> = {
  ".ts": "ts",
  ".mts": "ts",
  ".tsx": "tsx",
};

const configs = new Map<string, unknown>();

export function tsconfigOf(file: string): TsConfigResult | null {
  return getTsconfig(dirname(file), "tsconfig.json", configs);
}

function toSyntaxError(error: OxcError, file: string, source: string): Error {
  const bytes = Buffer.from(source).subarray(0, error.labels[0]?.start ?? 0);
  const message = [error.message, error.helpMessage].filter(Boolean).join("\n");
  return blame(new SyntaxError(message), file, source, bytes.toString().length);
}

function compileJson(file: string, source: string): Compiled {
  try {
    JSON.parse(source);
  } catch (error) {
    const offset = /position (\d+)/.exec(String(error))?.[1] ?? 0;
    throw blame(error as Error, file, source, Number(offset));
  }
  return { code: `export default JSON.parse(${JSON.stringify(source)});`, mappings: "" };
}

/** Makes JavaScript of `source`, with the calls that Fast Refresh needs. Throws a `SyntaxError`. */
export function compile(file: string, source: string): Compiled {
  if (extname(file) === ".json") return compileJson(file, source);
  const options = tsconfigOf(file)?.config.compilerOptions ?? {};
  const assignsFields = options.useDefineForClassFields === false;
  const { code, map, errors } = transformSync(file, source, {
    lang: LANGUAGES[extname(file)] ?? "jsx",
    sourceType: "module",
    sourcemap: true,
    target: `node${process.versions.node}`,
    assumptions: { setPublicClassFields: assignsFields },
    decorator: { legacy: options.experimentalDecorators },
    typescript: {
      onlyRemoveTypeImports: options.verbatimModuleSyntax,
      removeClassFieldsWithoutInitializer: assignsFields,
    },
    jsx: {
      runtime: "automatic",
      importSource: options.jsxImportSource,
      refresh: { refreshReg: "$RefreshReg$", refreshSig: "$RefreshSig$" },
    },
  });
  const error = errors.find(({ severity }) => String(severity) === "Error");
  if (error !== undefined) throw toSyntaxError(error, file, source);
  return { code: code.replace(/^#!/, "//"), mappings: map?.mappings ?? "" };
}

/** The text that Node runs: a line that reports to `ModuleGraph`, then `code`, then its map. */
export function toModule(url: string, { code, mappings }: Compiled, prelude = ""): string {
  const map = { version: 3, sources: [url.split("?")[0]], names: [], mappings: `;${mappings}` };
  const shims = commonJsShims(fileURLToPath(url), code + prelude);
  return [
    `import * as $self$ from ${JSON.stringify(url)};`,
    "const $module$ = globalThis[Symbol.for('react-curses.dev')](import.meta, ($name$) => eval($name$));",
    `const { $RefreshReg$, $RefreshSig$ } = $module$; ${shims}${prelude}\n${code}\n`,
    `//# sourceMappingURL=data:application/json;base64,${btoa(JSON.stringify(map))}`,
  ].join("");
}
