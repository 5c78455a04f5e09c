import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { otherNode } from "../scripts/other-nodes.js";
import { LOG } from "./scenes/content.js";

const BENCH = fileURLToPath(new URL(".", import.meta.url));
const ROOT = join(BENCH, "..");
// A program finds its packages, React among them, from where it is put.
const OURS = join(ROOT, ".cache/bench");
const PEERS = join(BENCH, ".cache");
export const LOG_FILE = join(OURS, "log");

/** A command line. */
export type Program = readonly string[];

function compile(source: string, folder: string, ink = "ink"): string {
  const outfile = join(folder, `${source.replace("/", "-")}.mjs`);
  buildSync({
    entryPoints: [join(BENCH, `${source}.tsx`)],
    outfile,
    bundle: true,
    packages: "external",
    alias: { ink },
    format: "esm",
    platform: "node",
    tsconfigRaw: { compilerOptions: { jsx: "react-jsx" } },
  });
  return outfile;
}

const run = (cwd: string, command: string, ...args: string[]): unknown =>
  execFileSync(command, args, { cwd, stdio: ["ignore", 2, 2] });

/** Builds the package in `checkout`, and the programs that any release can run. */
export function buildOurPrograms(checkout = ROOT): Record<"renderer" | "startup", Program> {
  run(checkout, process.execPath, "scripts/build.js");
  const folder = resolve(checkout, ".cache/bench");
  return {
    renderer: [process.execPath, compile("renderers/react-curses", folder)],
    startup: [process.execPath, compile("startup/react-curses", folder)],
  };
}

/** Installs the peers and builds the package and every program. */
export function buildPrograms() {
  if (!existsSync(join(BENCH, "node_modules"))) run(BENCH, "npm", "ci");
  const ours = buildOurPrograms();
  mkdirSync(OURS, { recursive: true });
  writeFileSync(LOG_FILE, `${LOG.join("\n")}\n`);
  const ncurses = join(OURS, "ncurses");
  run(BENCH, "cc", "-O2", "-o", ncurses, "renderers/ncurses.c", "-lncursesw", "-ltinfo");

  const node = process.execPath;
  const newestNode = otherNode("newest");
  const bun = join(BENCH, "node_modules/.bin/bun");
  const ourApps = { "react-curses": [[node, compile("renderers/react-curses-apps", OURS)]] };
  const ink = [newestNode, compile("renderers/ink", PEERS)];
  const openTui = [bun, compile("renderers/opentui", PEERS)];
  return {
    renderers: {
      "react-curses": [ours.renderer],
      ncursesw: [[ncurses]],
      "React alone": [[node, compile("renderers/react-alone", OURS)]],
      Ink: [ink],
      OpenTUI: [openTui, ["env", "BENCH_TREE=blocks", ...openTui]],
    },
    inkApp: {
      "react-curses/ink": [[newestNode, compile("renderers/ink", OURS, "react-curses/ink")]],
      Ink: [ink],
    },
    apps: {
      reply: { ...ourApps, OpenTUI: [openTui] },
      messages: { ...ourApps, OpenTUI: [openTui] },
      prompt: { ...ourApps, OpenTUI: [openTui] },
      tall: { ...ourApps, Ink: [ink] },
    },
    startups: {
      "react-curses": ours.startup,
      ncursesw: [ncurses, "hello"],
      "bare Node": [node, compile("startup/bare", OURS)],
      Ink: [node, compile("startup/ink", PEERS)],
      OpenTUI: [bun, compile("startup/opentui", PEERS)],
    },
    scaling: [node, "--expose-gc", compile("scaling", OURS)],
    streaming: [node, "--expose-gc", compile("streaming", OURS)],
    feed: [node, "--expose-gc", compile("feed", OURS)],
    editing: [node, "--expose-gc", compile("editing", OURS)],
    inline: [node, "--expose-gc", compile("inline", OURS)],
  };
}
