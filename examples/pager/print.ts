import type { Writable } from "node:stream";
import type { Document } from "../text/document.js";
import { writeAll } from "../write-all.js";

async function* plainChunks(document: Document): AsyncGenerator<string> {
  const { source } = document;
  let printed = 0;
  let last = "\n";
  while (source.isArriving || Math.max(printed, document.start) < document.end) {
    const start = Math.max(printed, document.start);
    // The last line may be half written, down to half a character or half a CRLF.
    const isUnfinished = source.isArriving && !endsLine(document);
    const limit = isUnfinished ? document.lineStart(document.end) : document.end;
    const end = Math.min(document.chunkEnd(start), limit);
    if (end <= start) {
      await source.changed();
      continue;
    }
    if (printed === 0 && document.format.isBinary) throw new Error("is a binary file");
    last = document.text(start, end).replace(/\r\n?/g, "\n");
    printed = end;
    yield last;
  }
  if (!last.endsWith("\n")) yield "\n";
  if (source.problem !== undefined) throw new Error(source.problem);
}

function endsLine(document: Document): boolean {
  const { start, end, format } = document;
  return end > start && document.text(end - format.encoding.unitSize, end) === "\n";
}

/** Writes the document as plain UTF-8 with line feeds. */
export async function printDocument(document: Document, output: Writable): Promise<void> {
  await writeAll(plainChunks(document), output);
}
