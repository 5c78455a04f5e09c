import { statSync } from "node:fs";
import { isAbsolute } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { createPathsMatcher } from "get-tsconfig";
import { tsconfigOf } from "./compile.js";

const EXTENSIONS = [".ts", ".tsx", ".js", ".jsx", ".json"];

/** The files that TypeScript or a bundler would try for `path`. */
function spellingsOf(path: string): string[] {
  return [
    path.replace(/\.(m?)js(x?)$/, ".$1ts$2"),
    path.replace(/\.js$/, ".tsx"),
    path,
    path.replace(/\.js$/, ".jsx"),
    ...EXTENSIONS.map((extension) => path + extension),
    ...EXTENSIONS.map((extension) => `${path}/index${extension}`),
  ];
}

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The URL of the first file that one of `paths` may mean. */
export function findFile(paths: string[]): string | undefined {
  const file = paths.flatMap(spellingsOf).find(isFile);
  return file && pathToFileURL(file).href;
}

/** The paths that `specifier` stands for in `importer`. None for a package. */
export function pathsOf(specifier: string, importer: string): string[] {
  if (/^\.\.?(\/|$)/.test(specifier) || isAbsolute(specifier)) {
    const url = new URL(specifier, pathToFileURL(importer));
    return url.search === "" ? [fileURLToPath(url)] : [];
  }
  // The app has to share the library with the program that runs it.
  if (/^(node:|react-curses(\/|$))/.test(specifier)) return [];
  const tsconfig = tsconfigOf(importer);
  return (tsconfig && createPathsMatcher(tsconfig)?.(specifier)) ?? [];
}
