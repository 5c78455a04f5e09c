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

rmSync(outdir, { recursive: true, force: true });
mkdirSync(outdir, { recursive: true });
await build({
  absWorkingDir: root,
  entryPoints: {
    index: "src/reconciler/index.ts",
    curses: "src/curses/index.ts",
    widgets: "src/widgets/index.ts",
    content: "src/content/index.ts",
    image: "src/image/index.ts",
    "terminal-view": "src/terminal-view/index.ts",
    ink: "src/ink/index.ts",
    testing: "src/testing/index.ts",
    dev: "src/dev/main.ts",
    "dev-hooks": "src/dev/modules/hooks.ts",
    cli: "examples/cli.ts",
  },
  outdir,
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  packages: "external",
  plugins: [deferredLoading, withDecoder, withManual],
});

const tsc = join(root, "node_modules/typescript/bin/tsc");
execFileSync(
  process.execPath,
  [tsc, "-p", "tsconfig.build.json", "--outDir", join(outdir, "types")],
  {
    cwd: root,
    stdio: "inherit",
  },
);
