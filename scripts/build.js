// Builds the package into dist/, or into the folder that is given.
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { withDecoder } from "./decoder-source.js";
import { deferredLoading } from "./deferred-loading.js";

const root = fileURLToPath(new URL("..", import.meta.url));
const outdir = resolve(root, process.argv[2] ?? "dist");

// The `chat` example answers from the manual, and the package ships no docs folder.
const withManual = {
  name: "with-manual",
  setup(plugin) {
    plugin.onLoad({ filter: /examples.chat.pages\.ts$/ }, () => {
      const paths = ["README.md", ...readdirSync(join(root, "docs")).map((name) => `docs/${name}`)];
      const pages = paths
        .filter((path) => path.endsWith(".md"))
        .map((path) => [path, readFileSync(join(root, path), "utf8")]);
      return { contents: `export const PAGES = ${JSON.stringify(Object.fromEntries(pages))};` };
    });
  },
};

const fromLibrary = {
  name: "from-library",
  setup(plugin) {
    plugin.onResolve({ filter: /^react-curses(\/|$)/ }, ({ path }) => ({
      path: `./${path.split("/")[1] ?? "index"}.js`,
      external: true,
    }));
  },
};

const bundle = (entryPoints, plugins) =>
  build({
    absWorkingDir: root,
    entryPoints,
    outdir,
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20",
    // Puts constants in line. Functions keep their names, and the code its lines.
    minifySyntax: true,
    // V8 checks a literal as it loads the file, and reads Unicode's tables to do so.
    // esbuild finds these escapes only outside square brackets.
    supported: { "regexp-unicode-property-escapes": false },
    packages: "external",
    plugins,
  });

rmSync(outdir, { recursive: true, force: true });
mkdirSync(outdir, { recursive: true });
await bundle(
  {
    index: "src/reconciler/index.ts",
    curses: "src/curses/index.ts",
    widgets: "src/widgets/index.ts",
    content: "src/content/index.ts",
    image: "src/image/index.ts",
    "terminal-view": "src/terminal-view/index.ts",
    ink: "src/ink/index.ts",
    testing: "src/testing/index.ts",
    dev: "src/dev/main.ts",
  },
  [deferredLoading, withDecoder],
);
// Built with the library, these would cut it into more files for every app to load.
await bundle({ cli: "examples/cli.ts", "dev-hooks": "src/dev/modules/hooks.ts" }, [
  fromLibrary,
  withManual,
]);

const tsc = join(root, "node_modules/typescript/bin/tsc");
execFileSync(
  process.execPath,
  [tsc, "-p", "tsconfig.build.json", "--outDir", join(outdir, "types")],
  {
    cwd: root,
    stdio: "inherit",
  },
);
