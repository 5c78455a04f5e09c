import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));

export const MANUAL = readdirSync(join(ROOT, "docs")).filter((name) => name.endsWith(".md"));
export const PAGES = ["README.md", "CONTRIBUTING.md", ...MANUAL.map((name) => `docs/${name}`)];

export const readPage = (page: string): string => readFileSync(join(ROOT, page), "utf8");

/**
 * Saves each sample of the manual in `.cache/NAME`, with a tsconfig.json, and gives that folder.
 * A sample that starts with a comment such as `// app.tsx` gets that name.
 */
export function saveSamples(name: string): string {
  const folder = join(ROOT, ".cache", name);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  for (const page of PAGES) {
    const samples = [...readPage(page).matchAll(/^```tsx?\n(.*?)^```/gms)];
    for (const [index, [, code]] of samples.entries()) {
      const file =
        /^\/\/ ([\w.-]+\.tsx?)\n/.exec(code)?.[1] ?? `${page.replace(/\W/g, "-")}-${index}.tsx`;
      // Two samples of one name fail here.
      writeFileSync(join(folder, file), code, { flag: "wx" });
    }
  }
  const config = { extends: "../../tsconfig.json", include: [".", "../../src"] };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify(config));
  return folder;
}
