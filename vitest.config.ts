import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { BUNDLED, bundledSource } from "./test/support/bundled-source.js";
import { RUNTIMES } from "./test/system/runtimes/runtimes.js";

const source = (folder: string): string =>
  fileURLToPath(new URL(`./src/${folder}/index.ts`, import.meta.url));

const alias = [
  { find: /^react-curses$/, replacement: source("reconciler") },
  { find: "react-curses/curses", replacement: source("curses") },
  { find: "react-curses/widgets", replacement: source("widgets") },
  { find: "react-curses/content", replacement: source("content") },
  { find: "react-curses/image", replacement: source("image") },
  { find: "react-curses/terminal-view", replacement: source("terminal-view") },
  { find: "react-curses/ink", replacement: source("ink") },
  { find: "react-curses/testing", replacement: source("testing") },
];

const SYSTEM = "test/system/**";
const TERMINALS = "test/system/real-terminals/*.test.ts";

/** These mock a module, weigh the heap, call `initscr`, or depend on what was loaded or logged before. */
const ALONE = [
  "test/curses/functions/{bad-arguments,initscr,limits,porting}.test.ts",
  "test/examples/replace-ink.test.ts",
  "test/ink/*.test.{ts,tsx}",
  "test/reconciler/renderer/{errors,react,second-react,timeline}.test.tsx",
  "test/reconciler/scene/{curses-calls,limits}.test.tsx",
];

const bundle = bundledSource(alias);
const unit = (name: string, options: object) => ({
  extends: true as const,
  plugins: [bundle],
  test: { name, include: ["test/**/*.test.{ts,tsx}"], exclude: [SYSTEM], ...options },
});

export default defineConfig({
  resolve: {
    // The benchmark's scenes would find the React of its peers.
    dedupe: ["react"],
    alias,
  },
  test: {
    server: { deps: { external: [BUNDLED] } },
    projects: [
      // For a few files, each in a process of its own.
      unit("unit", {}),
      // `npm test` runs the same files as these two. To start a process costs more than most files.
      unit("suite-shared", {
        exclude: [SYSTEM, ...ALONE],
        isolate: false,
        setupFiles: ["test/support/shared-process.ts"],
      }),
      unit("suite-alone", { include: ALONE }),
      // These need a C compiler, ncurses, tmux or ssh.
      {
        extends: true,
        test: { name: "system", include: ["test/system/**/*.test.{ts,tsx}"], exclude: [TERMINALS] },
      },
      // These need an X server and the terminals. Each test is many waits, with a limit on each.
      { extends: true, test: { name: "terminals", include: [TERMINALS], testTimeout: 600_000 } },
      ...Object.keys(RUNTIMES).map((name) => ({
        extends: true as const,
        test: {
          name: `system-${name}`,
          include: ["test/system/terminal/{exits,jobs,streams,variations,neighbours}.*.ts"],
          env: { TEST_RUNTIME: name },
          globalSetup: "test/system/runtimes/runtimes.ts",
        },
      })),
    ],
    // Tests wait for conditions; this only ends one that hangs.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
