import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import ours from "../../package.json" with { type: "json" };
import { LIBRARY_FOLDER } from "../new/library.js";
import { UsageError } from "../usage-error.js";
import type { Wish } from "./changes.js";
import { readValue } from "./json-text.js";
import { usesPnpmFile, withOverrides } from "./pnpm.js";
import { type Project, readIfThere } from "./project.js";
import { STAND_IN } from "./stand-in.js";

const SECTIONS = ["dependencies", "devDependencies", "optionalDependencies"];
const LOCKFILES = ["package-lock.json", "pnpm-lock.yaml", "yarn.lock", "bun.lock"];
const OTHER_RENDERERS = ["react-dom", "react-native", "react-test-renderer"];
const REACT = ours.peerDependencies.react;
/** Before this, Ink had other components. */
const OLDEST_INK = 3;

const sectionsWith = (text: string, name: string): string[] =>
  SECTIONS.filter((section) => readValue(text, [section, name]) !== undefined);

function rangeOf(text: string, name: string): string | undefined {
  const [section] = sectionsWith(text, name);
  return section && String(JSON.parse(readValue(text, [section, name]) as string));
}

/** The least version that a range allows, as a number to compare. NaN for a tag or a path. */
function floorOf(range = ""): number {
  const [, major, minor = 0] = /^[\^~=>v\s]*(\d+)(?:\.(\d+))?/.exec(range) ?? [];
  return Number(major) + Number(minor) / 1000;
}

/** Whether the app may use Ink. With nothing installed, any dependency might. */
function mayUseInk(folder: string, text: string): boolean {
  if (sectionsWith(text, "ink").length > 0) return true;
  const locks = LOCKFILES.map((name) => readIfThere(join(folder, name))).join("");
  if (locks !== "") return /(^|["'\s/])ink["'@]/m.test(locks);
  const modules = join(folder, "node_modules");
  if (existsSync(modules)) return readdirSync(modules).includes("ink");
  return [...SECTIONS, "workspaces"].some((key) => /"/.test(readValue(text, [key]) ?? ""));
}

function refuseWhatCannotWork(folder: string, text: string): void {
  if (!mayUseInk(folder, text)) {
    throw new UsageError("neither this app nor any of its dependencies uses ink");
  }
  if (floorOf(rangeOf(text, "ink")) < OLDEST_INK) {
    throw new UsageError(`this app is written for ink ${rangeOf(text, "ink")}. Upgrade it first`);
  }
  const older = OTHER_RENDERERS.find((name) => sectionsWith(text, name).length > 0);
  if (older !== undefined && floorOf(rangeOf(text, "react")) < Math.floor(floorOf(REACT))) {
    throw new UsageError(`react-curses needs react ${REACT}. Upgrade react and ${older} first`);
  }
}

/** What it takes for the app and all its dependencies to get one Ink and one React. */
export interface Replacement {
  /** What package.json must say. */
  readonly wishes: Wish[];
  /** The new text of pnpm's own file, if the overrides go there. */
  readonly pnpmText?: string;
  /** Whether the app has no react-curses, and so needs a copy. */
  readonly lacksLibrary: boolean;
}

export function replacementFor(folder: string, project: Project): Replacement {
  const { text, manager } = project;
  refuseWhatCannotWork(folder, text);
  const [home = "dependencies"] = sectionsWith(text, "ink");
  const declare = (name: string, range: string): Wish[] => {
    const sections = sectionsWith(text, name);
    return (sections.length > 0 ? sections : [home]).map((section) => [[section, name], range]);
  };
  const ink = `file:./${STAND_IN}`;
  const ownReact = rangeOf(text, "react");
  const react = ownReact === undefined || floorOf(ownReact) < floorOf(REACT) ? REACT : ownReact;
  const library = rangeOf(text, "react-curses");
  const lacksLibrary = library === undefined;
  if (lacksLibrary && existsSync(join(folder, LIBRARY_FOLDER))) {
    throw new UsageError(`${LIBRARY_FOLDER} is in the way, and package.json does not name it`);
  }
  const declared = [
    ...declare("ink", ink),
    ...declare("react", react),
    ...declare("react-curses", library ?? `file:./${LIBRARY_FOLDER}`),
  ];
  if (manager === "pnpm" && usesPnpmFile(folder, project)) {
    return { wishes: declared, pnpmText: withOverrides(folder, { ink, react }), lacksLibrary };
  }
  const overrides = {
    npm: ["overrides"],
    bun: ["overrides"],
    pnpm: ["pnpm", "overrides"],
    yarn: ["resolutions"],
  }[manager];
  const takesReferences = manager !== "yarn";
  const wishes: Wish[] = [
    ...declared,
    [[...overrides, "ink"], takesReferences ? "$ink" : ink],
    [[...overrides, "react"], takesReferences ? "$react" : react],
  ];
  return { wishes, lacksLibrary };
}
