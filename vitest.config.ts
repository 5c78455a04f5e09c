import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { RUNTIMES } from "./test/system/runtimes/runtimes.js";

const source = (folder: string): string =>
  fileURLToPath(new URL(`./src/${folder}/index.ts`, import.meta.url));

const TERMINALS = "test/system/real-terminals/*.test.ts";

export default defineConfig({
  resolve: {
    // The benchmark's scenes would find the React of its peers.
    dedupe: ["react"],
    alias: [
      { find: /^react-curses$/, replacement: source("reconciler") },
      { find: "react-curses/curses", replacement: source("curses") },
      { find: "react-curses/widgets", replacement: source("widgets") },
      { find: "react-curses/content", replacement: source("content") },
      { find: "react-curses/image", replacement: source("image") },
      { find: "react-curses/terminal-view", replacement: source("terminal-view") },
      { find: "react-curses/ink", replacement: source("ink") },
      { find: "react-curses/testing", replacement: source("testing") },
    ],
  },
  test: {
    projects: [
      {
        extends: true,
        test: { name: "unit", include: ["test/**/*.test.{ts,tsx}"], exclude: ["test/system/**"] },
      },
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
