import { join } from "node:path";
import { onTestFinished } from "vitest";
import { Document } from "../../examples/text/document.js";
import type { Encoding } from "../../examples/text/encoding.js";
import { openSource } from "../../examples/text/open.js";
import type { Source } from "../../examples/text/source.js";
import { scratchFolder } from "../support/scratch.js";

/** A document on `source`, which is closed when the test ends. */
export function documentOn(source: Source, encoding?: Encoding) {
  onTestFinished(() => source.close());
  return new Document(source, encoding);
}

/** A document on a real file with this content. */
export function fileWith(content: string | Uint8Array, encoding?: Encoding) {
  const path = join(scratchFolder({ "a.log": content }), "a.log");
  return { path, document: documentOn(openSource(path), encoding) };
}
