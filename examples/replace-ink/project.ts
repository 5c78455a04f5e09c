import { existsSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { explain } from "../explain.js";
import { UsageError } from "../usage-error.js";

export type Manager = "npm" | "pnpm" | "yarn" | "bun";

const LOCKFILES: [name: string, manager: Manager][] = [
  ["pnpm-lock.yaml", "pnpm"],
  ["pnpm-workspace.yaml", "pnpm"],
  ["yarn.lock", "yarn"],
  ["bun.lock", "bun"],
  ["bun.lockb", "bun"],
  ["package-lock.json", "npm"],
];

/** The app in a folder. */
export interface Project {
  /** Its package.json, as it is written. */
  readonly text: string;
  readonly manager: Manager;
}

export const readIfThere = (path: string): string =>
  existsSync(path) ? readFileSync(path, "utf8") : "";

/** The object in a JSON text. Anything else is a mistake in the file `name`. */
export function parseObject(text: string, name: string): Record<string, unknown> {
  let value: unknown;
  try {
    value = JSON.parse(text.replace(/^\ufeff/, ""));
  } catch (error) {
    throw new UsageError(`${name} is not valid JSON: ${explain(error).split("\n")[0]}`);
  }
  if (typeof value === "object" && value !== null && !Array.isArray(value)) return { ...value };
  throw new UsageError(`${name} does not hold an object`);
}

function readManifest(folder: string): string {
  let bytes: Buffer;
  try {
    bytes = readFileSync(join(folder, "package.json"));
  } catch (error) {
    throw new UsageError(
      `cannot read package.json: ${explain(error)}. Run this in an app's folder`,
    );
  }
  const text = bytes.toString();
  if (Buffer.from(text).equals(bytes) && !text.includes("\0")) return text;
  throw new UsageError("package.json is not UTF-8. Save it as UTF-8, and run this again");
}

function managerOf(folder: string, declared: unknown): Manager {
  const named = LOCKFILES.find(([, manager]) => String(declared).startsWith(`${manager}@`));
  const found = named ?? LOCKFILES.find(([name]) => existsSync(join(folder, name)));
  return found?.[1] ?? "npm";
}

/** The patterns of the workspaces that `root` declares. */
function workspacesOf(root: string): string[] {
  const list = /"workspaces"\s*:[^[]*\[([^\]]*)/.exec(readIfThere(join(root, "package.json")));
  const yaml = readIfThere(join(root, "pnpm-workspace.yaml"));
  return [
    ...(list?.[1].match(/(?<=")[^",\s]+(?=")/g) ?? []),
    ...(yaml.match(/(?<=^\s*-\s+["']?)[^"'\s]+/gm) ?? []),
  ];
}

function matches(pattern: string, path: string): boolean {
  const source = pattern
    .replace(/^\.\/|\/$/g, "")
    .replace(/[^\w*/]/g, "\\$&")
    .replace(/\*\*?/g, (stars) => (stars === "*" ? "[^/]*" : ".*"));
  return new RegExp(`^${source}$`).test(path.replaceAll(sep, "/"));
}

/** The root of the monorepo that `folder` is a workspace of, if it is one. */
function monorepoAround(folder: string): string | undefined {
  for (let root = folder; root !== dirname(root); ) {
    root = dirname(root);
    const path = relative(root, folder);
    if (workspacesOf(root).some((pattern) => matches(pattern, path))) return root;
  }
}

export function openProject(folder: string): Project {
  const text = readManifest(folder);
  const { packageManager } = parseObject(text, "package.json");
  const root = monorepoAround(folder);
  if (root !== undefined) {
    throw new UsageError(
      `this is a workspace, whose overrides would be ignored. Run it in ${root}`,
    );
  }
  return { text, manager: managerOf(folder, packageManager) };
}
