import { existsSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { refuseArguments } from "../arguments.js";
import { explain } from "../explain.js";
import { parseOptions } from "../options.js";
import { UsageError } from "../usage-error.js";
import { copyLibrary, LIBRARY_FOLDER } from "./library.js";
import { starterFiles } from "./starter.js";

export const usage = `Usage: react-curses new FOLDER

Makes a small app, with a test, in a new or empty folder. The app gets a copy of
this very library, in ${LIBRARY_FOLDER}.`;

/** What npm accepts as the name of a package in `folder`. */
function packageName(folder: string): string {
  const words =
    basename(resolve(folder))
      .toLowerCase()
      .match(/[a-z0-9]+/g) ?? [];
  const name = words.join("-");
  return name === "" || name === "react-curses" ? "my-app" : name;
}

function makeApp(folder: string): void {
  if (existsSync(folder) && readdirSync(folder).length > 0) {
    throw new UsageError(`${JSON.stringify(folder)} is not empty`);
  }
  mkdirSync(folder, { recursive: true });
  copyLibrary(join(folder, LIBRARY_FOLDER));
  for (const [name, text] of Object.entries(starterFiles(packageName(folder)))) {
    writeFileSync(join(folder, name), text);
  }
}

export async function main(args: string[]): Promise<void> {
  const [folder, ...others] = parseOptions(args, {}).positionals;
  refuseArguments(others);
  if (!folder) throw new UsageError("name a folder for the app");
  try {
    makeApp(folder);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === undefined) throw error;
    throw new UsageError(`cannot make ${JSON.stringify(folder)}: ${explain(error)}`);
  }
  console.log(`Made ${JSON.stringify(folder)}. In it, run:

  npm install
  npm start      # or: npm run dev, npm test`);
}
