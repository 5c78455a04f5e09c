import { existsSync, readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { isOwnFile } from "./own-files.js";

const SHIMS = {
  __dirname: "import.meta.dirname",
  __filename: "import.meta.filename",
  require: "$module$.require",
};

function isInModulePackage(path: string): boolean {
  const folder = dirname(path);
  const manifest = join(folder, "package.json");
  if (existsSync(manifest)) return /"type"\s*:\s*"module"/.test(readFileSync(manifest, "utf8"));
  return folder !== path && isInModulePackage(folder);
}

/** Outside a package of modules, tsx runs a file as CommonJS, so `code` may use that format's names. */
export function commonJsShims(file: string, code: string): string {
  const isDeclared = (name: string): boolean =>
    new RegExp(
      `^(export )?(const|let|var|function|import) [^=(\\n]*\\b${name}\\b|var ${name} =`,
      "m",
    ).test(code);
  const used = Object.entries(SHIMS).filter(([name]) => code.includes(name) && !isDeclared(name));
  if (used.length === 0 || /\.m[jt]s$/.test(file) || isInModulePackage(file)) return "";
  return used.map(([name, value]) => `const ${name} = ${value};`).join("");
}

/** What `require` has loaded cannot be loaded again. */
export function hasStaleCommonJs(): boolean {
  const changedAt = (file: string): number =>
    statSync(file, { throwIfNoEntry: false })?.ctimeMs ?? Infinity;
  const files = Object.keys(createRequire(import.meta.url).cache).filter(isOwnFile);
  return files.some((file) => !file.endsWith(".json") && changedAt(file) > performance.timeOrigin);
}
