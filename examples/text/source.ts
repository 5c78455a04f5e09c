import { closeSync, readSync } from "node:fs";
import { explain } from "../explain.js";
import { Store } from "../store.js";

/** How much is read on each side of what was asked for, since the next read is likely to be near. */
const MARGIN = 64 * 1024;
const NOTHING = Buffer.alloc(0);

/** Bytes on disk, of which only the part last read is in memory. */
export abstract class Source extends Store {
  size = 0;
  /** Whether more is on its way, as from a pipe that is still open. */
  isArriving = false;
  /** Goes up when the bytes are replaced and not just added to. */
  generation = 0;
  /** Goes up with every change. */
  version = 0;
  /** Why not all of it could be read. */
  problem: string | undefined;

  private cache: Buffer = NOTHING;
  private cacheStart = 0;

  constructor(protected descriptor: number) {
    super();
  }

  /** Whether there could ever be more. */
  get canGrow(): boolean {
    return true;
  }

  /** Resolves at the next change. */
  changed(): Promise<void> {
    return new Promise((resolve) => {
      const unsubscribe = this.subscribe(() => {
        unsubscribe();
        resolve();
      });
    });
  }

  /** The bytes from `start` to `end`, or to `size`. Those that cannot be read are zeros. */
  read(start: number, end: number): Buffer {
    const stop = Math.min(end, this.size);
    if (stop <= start) return NOTHING;
    if (start < this.cacheStart || stop > this.cacheStart + this.cache.length) {
      // A multiple of four, so that the bytes can be viewed as wider code units.
      this.cacheStart = Math.max(0, start - (start % 4) - MARGIN);
      const length = Math.min(stop + MARGIN, this.size) - this.cacheStart;
      this.cache = this.readFromDisk(this.cacheStart, length);
    }
    return this.cache.subarray(start - this.cacheStart, stop - this.cacheStart);
  }

  /** Looks for changes that do not announce themselves. */
  refresh(): void {}

  close(): void {
    closeSync(this.descriptor);
    this.size = 0;
  }

  protected readFromDisk(start: number, length: number): Buffer {
    const bytes = Buffer.alloc(length);
    try {
      readSync(this.descriptor, bytes, 0, length, start);
    } catch (error) {
      this.problem = explain(error);
    }
    return bytes;
  }

  protected startAfresh(): void {
    this.cache = NOTHING;
    this.generation++;
  }

  protected announce(): void {
    this.version++;
    this.notify();
  }
}
