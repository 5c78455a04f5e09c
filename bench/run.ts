// npm run bench -- [--against CHECKOUT] [PART]...
import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import { parseArgs } from "node:util";
import { compareWithCheckout } from "./against.js";
import { compareApps, compareInkApp, compareScenes } from "./frames.js";
import { cpuPerFrame, startupTimes } from "./measure.js";
import { buildPrograms } from "./programs.js";
import { APP_SCENES, SCENES } from "./scenes/content.js";
import { printTable, times } from "./table.js";

const PARTS: string[] = [
  ...SCENES,
  ...APP_SCENES,
  "ink",
  "startup",
  "development",
  "scaling",
  "streaming",
  "editing",
  "inline",
  "feed",
];

const { values, positionals } = parseArgs({
  options: { against: { type: "string" } },
  allowPositionals: true,
});
const asked = positionals.length > 0 ? positionals : PARTS;
if (!asked.every((part) => PARTS.includes(part))) {
  console.error(`Usage: npm run bench -- [--against CHECKOUT] [${PARTS.join(" | ")}]...`);
  process.exit(2);
}

const { renderers, inkApp, apps, startups, ...growths } = buildPrograms();
console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}`);

const among = <Name extends string>(names: readonly Name[]): Name[] =>
  names.filter((name) => asked.includes(name));

if (values.against !== undefined) {
  await compareWithCheckout(values.against, among(SCENES), asked.includes("startup"));
  process.exit();
}

await compareScenes(renderers, among(SCENES));
await compareApps(apps, among(APP_SCENES));
if (asked.includes("ink")) await compareInkApp(inkApp, [...SCENES]);

if (asked.includes("startup")) {
  const all = await startupTimes(Object.values(startups));
  const [ours, , bare, ink, openTui] = all;
  printTable(
    [
      "Start to first frame",
      ...Object.keys(startups),
      "Ink ÷ ours",
      "OpenTUI ÷ ours",
      "Ours ÷ bare Node",
    ],
    [["ms", ...all, times(ink / ours), times(openTui / ours), times(ours / bare)]],
  );
}

if (asked.includes("development")) {
  const ours = renderers["react-curses"];
  const rows = [];
  for (const scene of ["counter", "scroll", "table"] as const) {
    const cpu = await cpuPerFrame([...ours, ["env", "NODE_ENV=development", ...ours[0]]], scene);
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
