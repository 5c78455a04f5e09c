import { randomUUID } from "node:crypto";
import { appendFileSync, openSync, unlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Readable } from "node:stream";
import { explain } from "../explain.js";
import { Source } from "./source.js";

/** The stream waits once it is this far ahead of the reader, so an endless one costs little. */
const READ_AHEAD = 8 * 2 ** 20;
const MAX_GIGABYTES = 2;
/** Changes are announced at most this often, in milliseconds. */
const ANNOUNCE_DELAY = 20;

/** A file with no name, which is gone however the process ends. */
function openScratchFile(): number {
  const path = join(tmpdir(), `react-curses-${randomUUID()}`);
  try {
    const descriptor = openSync(path, "ax+", 0o600);
    unlinkSync(path);
    return descriptor;
  } catch (error) {
    throw new Error(`cannot keep a copy in ${tmpdir()}: ${explain(error)}`);
  }
}

/** A pipe or a device. It cannot be read twice, so it is copied to disk as it arrives. */
export class StreamSource extends Source {
  override isArriving = true;
  private furthestRead = 0;
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly stream: Readable) {
    super(openScratchFile());
    stream.on("data", (chunk: Buffer) => this.append(chunk));
    stream.on("end", () => this.finish());
    stream.on("error", (error) => this.finish(explain(error)));
  }

  override get canGrow(): boolean {
    return this.isArriving;
  }

  override read(start: number, end: number): Buffer {
    this.furthestRead = Math.max(this.furthestRead, Math.min(end, this.size));
    if (this.size < this.furthestRead + READ_AHEAD) this.stream.resume();
    return super.read(start, end);
  }

  override close(): void {
    this.finish();
    clearTimeout(this.timer);
    super.close();
  }

  private append(chunk: Buffer): void {
    if (!this.isArriving) return;
    try {
      if (this.size > MAX_GIGABYTES * 2 ** 30) throw new Error(`more than ${MAX_GIGABYTES} GB`);
      appendFileSync(this.descriptor, chunk);
      this.size += chunk.length;
    } catch (error) {
      this.finish(`cut short: ${explain(error)}`);
    }
    if (this.size >= this.furthestRead + READ_AHEAD) this.stream.pause();
    this.announceSoon();
  }

  private finish(problem?: string): void {
    if (!this.isArriving) return;
    this.isArriving = false;
    this.problem = problem;
    this.stream.destroy();
    this.announceSoon();
  }

  private announceSoon(): void {
    this.timer ??= setTimeout(() => {
      this.timer = undefined;
      this.announce();
    }, ANNOUNCE_DELAY);
  }
}
