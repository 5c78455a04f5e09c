// An esbuild plugin that keeps start-up short. An ES module can load code later only with `await`,
// so the bundle reaches these modules through one CommonJS file, which other bundlers follow too.
import { readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { build } from "esbuild";

const LOADER = "loader.cjs";

/** To import CommonJS, Node first scans every build of it for export names. `require` does not. */
const REQUIRED_PACKAGES = ["react", "react-reconciler", "signal-exit"];

/** Loaded by the first call to one of their functions. They may export nothing else. */
const DEFERRED_FILES = [
  "src/curses/cells/unicode-tables.ts",
  "src/curses/pictures/pictures.ts",
  "src/curses/terminfo/builtin-families.ts",
  "src/reconciler/text/words.ts",
];

/** Node 22 cannot `require` an ES module before 22.12, so these go inside the file that uses them. */
const INLINED_PACKAGES = ["get-east-asian-width"];

const inlineSomePackages = {
  name: "inline-some-packages",
  setup(plugin) {
    plugin.onResolve({ filter: /^[^./]/ }, ({ path, kind }) =>
      kind === "entry-point" || INLINED_PACKAGES.includes(path) ? null : { external: true },
    );
  },
};

function licencesOf(inputs, root) {
  return INLINED_PACKAGES.filter((name) => inputs.some((input) => input.includes(`/${name}/`)))
    .map((name) => `/*! ${name}\n${readFileSync(join(root, "node_modules", name, "license"))}*/\n`)
    .join("");
}

/** Builds `file` as CommonJS, and returns the module that stands in for it. */
async function defer(file, { absWorkingDir, outdir, target }) {
  const name = basename(file, ".ts");
  const options = {
    absWorkingDir,
    target,
    entryPoints: [join(absWorkingDir, file)],
    bundle: true,
    platform: "node",
    plugins: [inlineSomePackages],
    write: false,
    metafile: true,
  };
  const [module, common] = await Promise.all(
    ["esm", "cjs"].map((format) => build({ ...options, format })),
  );
  const licences = licencesOf(Object.keys(common.metafile.inputs), absWorkingDir);
  writeFileSync(join(outdir, `${name}.cjs`), `${common.outputFiles[0].text}${licences}`);
  const [{ exports }] = Object.values(module.metafile.outputs);
  const calls = exports.map(
    (call) =>
      `export const ${call} = (...args) => (loaded ??= loader["${name}"]()).${call}(...args);`,
  );
  return `import loader from "${LOADER}"; let loaded; ${calls.join("\n")}`;
}

async function requireNow(name) {
  const names = Object.keys(await import(name)).filter((key) => /^(?!default)[a-z]\w*$/i.test(key));
  return `import loader from "${LOADER}";
    const required = loader["${name}"]();
    export default required;
    export const { ${names} } = required;`;
}

function loaderSource() {
  const files = DEFERRED_FILES.map((file) => basename(file, ".ts"));
  const lines = [
    ...REQUIRED_PACKAGES.map((name) => `  "${name}": () => require("${name}"),\n`),
    ...files.map((name) => `  "${name}": () => require("./${name}.cjs"),\n`),
  ];
  return `const loader = {\n${lines.join("")}};\nmodule.exports = loader;\n`;
}

export const deferredLoading = {
  name: "deferred-loading",
  setup(plugin) {
    const options = plugin.initialOptions;
    plugin.onStart(() => writeFileSync(join(options.outdir, LOADER), loaderSource()));
    plugin.onResolve({ filter: /^[a-z]/ }, ({ path }) => {
      if (path === LOADER) return { path: `./${LOADER}`, external: true };
      return REQUIRED_PACKAGES.includes(path) ? { path, namespace: "required" } : null;
    });
    plugin.onLoad({ filter: /./, namespace: "required" }, async ({ path }) => ({
      contents: await requireNow(path),
    }));
    plugin.onLoad({ filter: /\.ts$/ }, async ({ path }) => {
      const file = DEFERRED_FILES.find((file) => join(options.absWorkingDir, file) === path);
      return file === undefined ? null : { contents: await defer(file, options) };
    });
  },
};
