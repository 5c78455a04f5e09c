// npm run bench -- [SCENE | startup | development | scaling | streaming | editing | feed]...
import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import { bytesPerFrame, cpuPerFrame, startupTimes } from "./measure.js";
import { buildPrograms } from "./programs.js";
import { SCENES } from "./scenes/content.js";

const PARTS: string[] = [
  ...SCENES,
  "startup",
  "development",
  "scaling",
  "streaming",
  "editing",
  "feed",
];

const asked = process.argv.length > 2 ? process.argv.slice(2) : PARTS;
if (!asked.every((part) => PARTS.includes(part))) {
  console.error(`Usage: npm run bench -- [${PARTS.join(" | ")}]...`);
  process.exit(2);
}

function cell(value: string | number): string {
  if (typeof value === "string") return value;
  if (Number.isNaN(value)) return "wrong screen";
  return value.toLocaleString(
    "en",
    value < 100 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 },
  );
}

function printTable(heading: string[], rows: (string | number)[][]): void {
  if (rows.length === 0) return;
  const lines = [heading, heading.map(() => "---"), ...rows];
  console.log(`\n${lines.map((line) => `| ${line.map(cell).join(" | ")} |`).join("\n")}`);
}

const times = (ratio: number): string => `${ratio.toFixed(2)}×`;
const least = (...values: number[]): number =>
  Math.min(...values.filter((value) => !Number.isNaN(value)));

const { renderers, startups, ...growths } = buildPrograms();
console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}`);

const cpuRows = [];
const byteRows = [];
for (const scene of SCENES.filter((name) => asked.includes(name))) {
  console.error(`Measuring ${scene}`);
  const cpu = await cpuPerFrame(Object.values(renderers), scene);
  const bytes: number[] = [];
  for (const [index, [name, program]] of Object.entries(renderers).entries()) {
    if (name === "React alone") continue;
    bytes.push(await bytesPerFrame(program, scene));
    // A figure for a wrong screen is no figure.
    if (Number.isNaN(bytes.at(-1))) cpu[index] = Number.NaN;
  }
  const [ours, ncurses, react, ...peers] = cpu;
  cpuRows.push([scene, ...cpu, times(ours / least(...peers)), times(ours / (react + ncurses))]);
  byteRows.push([
    scene,
    ...bytes,
    times(bytes[0] / bytes[1]),
    times(bytes[0] / least(...bytes.slice(2))),
  ]);
  if (Number.isNaN(ours)) process.exitCode = 1;
}
const names = Object.keys(renderers);
printTable(
  ["CPU ms a frame", ...names, "÷ faster of Ink, OpenTUI", "÷ (React + ncursesw)"],
  cpuRows,
);
printTable(
  [
    "Bytes a frame",
    ...names.filter((name) => name !== "React alone"),
    "÷ ncursesw",
    "÷ fewer of Ink, OpenTUI",
  ],
  byteRows,
);

if (asked.includes("startup")) {
  const all = await startupTimes(Object.values(startups));
  const [ours, , bare, ink] = all;
  printTable(
    ["Start to first frame", ...Object.keys(startups), "÷ Ink", "÷ bare Node"],
    [["ms", ...all, times(ours / ink), times(ours / bare)]],
  );
}

if (asked.includes("development")) {
  const ours = renderers["react-curses"];
  const rows = [];
  for (const scene of ["counter", "scroll", "table"] as const) {
    const cpu = await cpuPerFrame([ours, ["env", "NODE_ENV=development", ...ours]], scene);
    rows.push([scene, ...cpu, times(cpu[1] / cpu[0])]);
  }
  printTable(["CPU ms a frame", "Production", "Development", "Ratio"], rows);
}

for (const [part, [command, ...args]] of Object.entries(growths)) {
  if (!asked.includes(part)) continue;
  const output = execFileSync(command, args, { env: { NODE_ENV: "production" } });
  const rows = output
    .toString()
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  printTable(
    ["Scaling", "Items", "Cost", "Items", "Cost", "Ratio"],
    rows.map((row) => [...row, times(row[4] / row[2])]),
  );
}
