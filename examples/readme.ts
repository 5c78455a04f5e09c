import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { UsageError } from "./usage-error.js";

/** The README lies one folder above this file, in the source and in the built package. */
export function findReadme(): string {
  const readme = fileURLToPath(new URL("../README.md", import.meta.url));
  if (!existsSync(readme)) throw new UsageError("name a file, or pipe some text in");
  return readme;
}
