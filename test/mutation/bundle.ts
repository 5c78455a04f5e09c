import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { build } from "esbuild";
import config from "../../vitest.config.js";
import { type Mutant, withSwitches } from "./mutants.js";

const OUTDIR = resolve("node_modules/.cache/mutants");

/** The source files that the tests in `folders` import by their paths. */
function importedBy(folders: string[]): string[] {
  return folders
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name)))
    .filter((file) => /\.tsx?$/.test(file))
    .flatMap((file) =>
      [...readFileSync(file, "utf8").matchAll(/from "((?:\.\.\/)+src\/.*)"/g)].map(([, path]) =>
        resolve(dirname(file), path),
      ),
    );
}

/**
 * Builds the source with its mutants, and gives a plugin that has the tests import that build.
 * Each trial is a new process, which would otherwise spend most of its time loading modules.
 */
export async function bundleMutants(mutants: Mutant[], testFolders: string[]) {
  const switches = {
    name: "switches",
    setup: (plugin) =>
      plugin.onLoad({ filter: /\.tsx?$/ }, ({ path }) => ({
        contents: withSwitches(readFileSync(path, "utf8"), relative(".", path), mutants),
        loader: "default",
      })),
  };
  const entries = config.resolve.alias.map(({ replacement }) => replacement);
  await build({
    entryPoints: [...new Set([...entries, ...importedBy(testFolders)])],
    outbase: "src",
    outdir: OUTDIR,
    outExtension: { ".js": ".mjs" },
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    packages: "external",
    logLevel: "error",
    plugins: [switches],
  });
  return {
    name: "mutants",
    enforce: "pre" as const,
    resolveId(id: string, importer = "") {
      const path = relative("src", resolve(dirname(importer), id));
      const isSource = /^[./]/.test(id) && !path.startsWith("..");
      return isSource ? join(OUTDIR, path.replace(/\.\w+$/, ".mjs")) : null;
    },
  };
}
