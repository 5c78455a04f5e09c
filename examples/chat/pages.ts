// The package ships no docs folder, so the build puts the value of PAGES in place of this file.

import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { findReadme } from "../readme.js";

const ROOT = dirname(findReadme());
const names = readdirSync(join(ROOT, "docs")).filter((name) => name.endsWith(".md"));

/** The pages of the manual, by their paths. */
export const PAGES: Record<string, string> = Object.fromEntries(
  ["README.md", ...names.map((name) => `docs/${name}`)].map((path) => [
    path,
    readFileSync(join(ROOT, path), "utf8"),
  ]),
);
