// Fails if an import under src/, of a type or a value, goes up a floor or round a door.
import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { fileURLToPath } from "node:url";
import { LAYERS } from "./floors.js";

const RELATIVE_IMPORT = /\b(?:from|import)\s*\(?\s*"(\.[^"]*)"/g;

const layerOf = (path) => path.split("/", 2).join("/");

function folderOf(path) {
  const [, , folder, file] = path.split("/");
  return file === undefined ? "." : folder;
}

function importsOf(path, source) {
  return [...source.matchAll(RELATIVE_IMPORT)].map(([, specifier]) =>
    posix.join(posix.dirname(path), specifier).replace(/\.js$/, ".ts"),
  );
}

function faultOf(from, to) {
  const { doors, floors } = LAYERS[layerOf(from)];
  if (layerOf(to) !== layerOf(from)) return doors.includes(to) ? null : "is no door of its layer";
  if (floors === undefined || folderOf(from) === folderOf(to)) return null;
  const level = (path) => floors.findIndex((floor) => floor.includes(folderOf(path)));
  if (level(from) < 0 || level(to) < 0) return "crosses a folder that is on no floor";
  return level(to) > level(from) ? null : "is not on a lower floor";
}

function reaches(edges, start, goal, seen = new Set()) {
  if (seen.has(start)) return false;
  seen.add(start);
  return [...(edges.get(start) ?? [])].some(
    (next) => next === goal || reaches(edges, next, goal, seen),
  );
}

/** Takes the text of each source file by its path, and returns a line for each fault. */
export function findFaults(sources) {
  const faults = [];
  const edges = new Map();
  for (const [from, source] of Object.entries(sources)) {
    const layer = LAYERS[layerOf(from)];
    if (layer === undefined) faults.push(`${from} is in no layer`);
    for (const to of layer ? importsOf(from, source) : []) {
      const fault = faultOf(from, to);
      if (fault !== null) faults.push(`${from}: ${to} ${fault}`);
      const [own, other] = [from, to].map((path) => posix.dirname(path));
      // An entry point only gathers the names of its layer.
      if (fault !== null || own === other || from === `${layerOf(from)}/index.ts`) continue;
      edges.set(own, (edges.get(own) ?? new Set()).add(other));
    }
  }
  const inCycles = [...edges.keys()].filter((folder) => reaches(edges, folder, folder));
  return [...faults, ...inCycles.map((folder) => `${folder} is part of a cycle of folders`)];
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const root = new URL("../", import.meta.url);
  const paths = readdirSync(new URL("src", root), { recursive: true })
    .filter((path) => /\.tsx?$/.test(path))
    .map((path) => `src/${path.replaceAll("\\", "/")}`);
  const faults = findFaults(
    Object.fromEntries(paths.map((path) => [path, readFileSync(new URL(path, root), "utf8")])),
  );
  for (const fault of faults) console.error(fault);
  if (faults.length > 0) console.error("The floors are listed in scripts/floors.js.");
  process.exitCode = Math.min(faults.length, 1);
}
