// The time and the bytes of a frame, beside the peers.
import { bytesPerFrame, cpuPerFrame } from "./measure.js";
import type { Program } from "./programs.js";
import type { AppSceneName, SceneName } from "./scenes/content.js";
import { printTable, times } from "./table.js";

/** For each renderer, a program for each tree that is tried. */
type Renderers = Record<string, Program[]>;

const least = (...values: number[]): number =>
  Math.min(...values.filter((value) => !Number.isNaN(value)));

/** Each renderer's figures in its fastest tree that gives the right screens. */
async function measure(renderers: Renderers, scene: SceneName) {
  console.error(`Measuring ${scene}`);
  const programs = Object.values(renderers).flat();
  const cpus = await cpuPerFrame(programs, scene);
  const best = [];
  for (const [name, trees] of Object.entries(renderers)) {
    let figures = { cpu: Number.NaN, bytes: Number.NaN };
    for (const program of trees) {
      const cpu = cpus[programs.indexOf(program)];
      if (cpu >= figures.cpu) continue;
      const bytes = name === "React alone" ? 0 : await bytesPerFrame(program, scene);
      // A figure for a wrong screen is no figure.
      if (!Number.isNaN(bytes)) figures = { cpu, bytes };
    }
    best.push(figures);
  }
  if (Number.isNaN(best[0].cpu)) process.exitCode = 1;
  return { cpu: best.map(({ cpu }) => cpu), bytes: best.map(({ bytes }) => bytes) };
}

export async function compareScenes(renderers: Renderers, scenes: SceneName[]): Promise<void> {
  const cpuRows = [];
  const byteRows = [];
  for (const scene of scenes) {
    const { cpu, bytes } = await measure(renderers, scene);
    const [ours, ncurses, react, ...peers] = cpu;
    cpuRows.push([scene, ...cpu, times(least(...peers) / ours), times(ours / (react + ncurses))]);
    const silent = await bytesPerFrame(renderers["react-curses"][0], scene, true);
    if (Number.isNaN(silent)) process.exitCode = 1;
    const [sent, sentByNcurses, , ...sentByPeers] = bytes;
    const ratios = [sent, silent].map((count) => times(count / sentByNcurses));
    byteRows.push([scene, sent, sentByNcurses, ...sentByPeers, ...ratios]);
  }
  const names = Object.keys(renderers);
  printTable(
    ["CPU ms a frame", ...names, "Faster peer ÷ ours", "Ours ÷ (React + ncursesw)"],
    cpuRows,
  );
  const senders = names.filter((name) => name !== "React alone");
  printTable(["Bytes a frame", ...senders, "Ours ÷ ncursesw", "With no answers"], byteRows);
}

export async function compareApps(
  apps: Record<AppSceneName, Renderers>,
  scenes: AppSceneName[],
): Promise<void> {
  const rows = [];
  for (const scene of scenes) {
    const { cpu, bytes } = await measure(apps[scene], scene);
    const peer = Object.keys(apps[scene])[1];
    rows.push([scene, peer, ...cpu, times(cpu[1] / cpu[0]), ...bytes]);
  }
  printTable(
    ["Scene", "Peer", "Our ms", "Peer's ms", "Peer ÷ ours", "Our bytes", "Peer's bytes"],
    rows,
  );
}

/** The very same program, on `react-curses/ink` and on Ink. */
export async function compareInkApp(renderers: Renderers, scenes: SceneName[]): Promise<void> {
  const rows = [];
  for (const scene of scenes) {
    const { cpu, bytes } = await measure(renderers, scene);
    rows.push([scene, ...cpu, times(cpu[1] / cpu[0]), ...bytes]);
  }
  printTable(
    ["Ink's scenes", "Our ms", "Ink's ms", "Ink ÷ ours", "Our bytes", "Ink's bytes"],
    rows,
  );
}
