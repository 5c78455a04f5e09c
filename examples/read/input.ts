import { explain } from "../explain.js";
import { formatCount, oneLine } from "../format.js";
import { isPicture } from "../picture.js";
import { Document } from "../text/document.js";
import type { Encoding } from "../text/encoding.js";
import { FileSource } from "../text/file-source.js";
import { openSource } from "../text/open.js";
import { UsageError } from "../usage-error.js";
import { kindOf } from "./kind.js";

/** Less than a pipe is read ahead by, so an endless one is seen to pass it. */
const MAX_MEGABYTES = 7;
const MAX_SIZE = MAX_MEGABYTES * 2 ** 20;
/** Each line is an object, and millions of them would take seconds to make. */
const MAX_LINES = 200_000;

function firstLinesOf(text: string): string {
  let end = 0;
  for (let line = 0; line < MAX_LINES && end < text.length; line++) {
    end = text.indexOf("\n", end) + 1 || text.length;
  }
  return text.slice(0, end);
}

/** What a file or a pipe holds now. */
export interface Contents {
  readonly text: string;
  readonly kind: string;
  readonly isArriving: boolean;
  /** For the kind "picture", once it has all come: its path or its bytes. */
  readonly picture?: string | Uint8Array;
  /** Why it is not all there. */
  readonly problem?: string;
}

export interface InputOptions {
  readonly encoding?: Encoding;
  /** Default: it is guessed. */
  readonly kind?: string;
}

/** A file or a pipe, decoded as the pager does it. */
export class Input {
  readonly name: string;
  readonly document: Document;

  /** With no path it is standard input. Throws a `UsageError` if it cannot be read. */
  constructor(
    private readonly path: string | undefined,
    private readonly options: InputOptions = {},
  ) {
    this.name = oneLine(path ?? "stdin");
    try {
      this.document = new Document(openSource(path), options.encoding);
    } catch (error) {
      throw new UsageError(`${this.name}: ${explain(error)}`);
    }
    const { format, source } = this.document;
    if (!format.isBinary || isPicture(source)) return;
    source.close();
    throw new UsageError(`${this.name}: is a binary file`);
  }

  read(): Contents {
    const { document } = this;
    const { source } = document;
    if (isPicture(source)) return this.readPicture();
    if (document.format.isBinary)
      return { text: "", kind: "text", isArriving: false, problem: "is a binary file" };
    const decoded = document.text(document.start, MAX_SIZE);
    const all = firstLinesOf(decoded.includes("\n") ? decoded : decoded.replaceAll("\r", "\n"));
    const hasMoreLines = all.length < decoded.length;
    const isCut = hasMoreLines || document.end > MAX_SIZE;
    const isArriving = source.isArriving && !isCut;
    const kind = this.options.kind ?? kindOf(this.name, all);
    // Half a line is not worth showing, and half a hunk would make a whole patch look damaged.
    const end = all.lastIndexOf(kind === "patch" ? "\ndiff " : "\n") + 1;
    const text = isArriving || (isCut && end > 0) ? all.slice(0, end) : all;
    const limit = hasMoreLines ? `${formatCount(MAX_LINES)} lines` : `${MAX_MEGABYTES} MB`;
    const problem = isCut ? `only the first ${limit}; try pager` : source.problem;
    return { text, kind, isArriving, problem };
  }

  private readPicture(): Contents {
    const { source } = this.document;
    const empty = { text: "", kind: "picture", isArriving: false };
    if (source instanceof FileSource && this.path) return { ...empty, picture: this.path };
    if (source.size > MAX_SIZE) {
      return { ...empty, problem: `a picture in a pipe can have ${MAX_MEGABYTES} MB at most` };
    }
    if (source.isArriving) return { ...empty, isArriving: true };
    return { ...empty, picture: source.read(0, source.size) };
  }

  /** Waits for the end of a pipe. */
  async readAll(): Promise<Contents> {
    const { source } = this.document;
    while (source.isArriving && source.size <= MAX_SIZE) {
      await source.changed();
    }
    return this.read();
  }
}
