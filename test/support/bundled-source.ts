import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { build, type Plugin } from "esbuild";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const SOURCE = join(ROOT, "src");
const CACHE = join(ROOT, ".cache");

/** The files of a bundle, which Node is to load without Vite. */
export const BUNDLED = /\/\.cache\/source-\w+\//;

const isSource = (path: string) => !relative(SOURCE, path).startsWith("..");
const mocksSource = (file: string) => /vi\.mock\("(\.\.\/)+src\//.test(readFileSync(file, "utf8"));

/** The source files that code in `folder` imports by their paths. */
function importedBy(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const file = join(folder, entry.name);
    if (entry.isDirectory()) return /^(\.|node_modules)/.test(entry.name) ? [] : importedBy(file);
    if (!/\.tsx?$/.test(file)) return [];
    const imports = readFileSync(file, "utf8").matchAll(/ from "((?:\.\.\/)+src\/[^"]*)";$/gm);
    return [...imports].map(([, path]) => resolve(folder, path));
  });
}

async function bundle(entries: string[], plugins: Plugin[]): Promise<string> {
  mkdirSync(CACHE, { recursive: true });
  const outdir = mkdtempSync(join(CACHE, "source-"));
  process.once("exit", () => rmSync(outdir, { recursive: true, force: true }));
  const imported = ["test", "bench", "examples", "scripts"].flatMap((folder) =>
    importedBy(join(ROOT, folder)),
  );
  await build({
    absWorkingDir: ROOT,
    entryPoints: [...new Set([...entries, ...imported])],
    outbase: SOURCE,
    outdir,
    bundle: true,
    splitting: true,
    sourcemap: true,
    format: "esm",
    platform: "node",
    packages: "external",
    logLevel: "silent",
    plugins,
  });
  return outdir;
}

/**
 * A Vite plugin that gives tests the source as a bundle. Vite would load hundreds of modules
 * one by one, and send each call between them through a getter.
 * A test that mocks a source file gets the source itself, and so do all in watch mode.
 */
export function bundledSource(aliases: { replacement: string }[], plugins: Plugin[] = []) {
  let outdir: Promise<string> | undefined;
  let isWatching = false;
  return {
    name: "bundled-source",
    enforce: "pre" as const,
    configureVitest({ vitest }) {
      isWatching = vitest.config.watch;
    },
    async resolveId(id: string, importer?: string) {
      if (isWatching || !/^[./]/.test(id) || !/\.tsx?$/.test(importer ?? "")) return null;
      const path = resolve(dirname(importer), id);
      if (!isSource(path) || isSource(importer) || mocksSource(importer)) return null;
      const entries = aliases.map(({ replacement }) => replacement);
      outdir ??= bundle(entries, plugins);
      return join(await outdir, relative(SOURCE, path).replace(/\.\w+$/, ".js"));
    },
  };
}
