import { execFileSync } from "node:child_process";
import { cpSync, existsSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import manifest from "../../package.json" with { type: "json" };

/** Inside the app, the library finds the app's React. A link to anywhere else would find its own. */
export const LIBRARY_FOLDER = "vendor/react-curses";

/** Puts the package that is running in `folder`, as it would be installed. */
export function copyLibrary(folder: string): void {
  const root = dirname(createRequire(import.meta.url).resolve("react-curses/package.json"));
  const build = join(root, "scripts/build.js");
  // In a clone, dist/ may be missing or older than the source.
  if (existsSync(build)) execFileSync(process.execPath, [build, resolve(folder, "dist")]);
  else cpSync(join(root, "dist"), join(folder, "dist"), { recursive: true });
  cpSync(join(root, "LICENSE"), join(folder, "LICENSE"));
  const installed = { ...manifest, scripts: undefined, devDependencies: undefined };
  writeFileSync(join(folder, "package.json"), `${JSON.stringify(installed, null, 2)}\n`);
}
