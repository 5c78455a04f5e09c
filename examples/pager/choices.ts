import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { UsageError } from "../usage-error.js";
import { type Encoding, encodingNamed } from "./text/encoding.js";

/** The README lies one folder above the built package's files, and two above this source file. */
export function findReadme(): string {
  const here = dirname(fileURLToPath(import.meta.url));
  const readme = ["..", "../.."].map((up) => join(here, up, "README.md")).find(existsSync);
  if (readme === undefined) throw new UsageError("name a file, or pipe some text in");
  return readme;
}

export function chooseEncoding(label: string | undefined): Encoding | undefined {
  try {
    return label === undefined ? undefined : encodingNamed(label);
  } catch {
    throw new UsageError(`there is no encoding ${JSON.stringify(label)}`);
  }
}
