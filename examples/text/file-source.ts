import { closeSync, constants, fstatSync, openSync, type PathLike, statSync } from "node:fs";
import { Source } from "./source.js";

const TAIL_SIZE = 256;

/** Opens `path` at once, even if it is a FIFO that nobody writes to. */
export function openToRead(path: PathLike): number {
  return openSync(path, constants.O_RDONLY | constants.O_NONBLOCK | constants.O_NOCTTY);
}

/** A regular file, which may grow, be truncated or be rotated while it is open. */
export class FileSource extends Source {
  /** The last bytes. While they stay, the file is taken to have been added to and no more. */
  private tail: Buffer = Buffer.alloc(0);

  constructor(
    descriptor: number,
    private readonly path?: PathLike,
  ) {
    super(descriptor);
    this.refresh();
  }

  override refresh(): void {
    const wasRotated = this.reopenIfRotated();
    const { size } = fstatSync(this.descriptor);
    const isReplaced = wasRotated || size < this.size || !this.readTail().equals(this.tail);
    if (!isReplaced && size === this.size) return;
    if (isReplaced) this.startAfresh();
    this.size = size;
    this.tail = this.readTail();
    this.announce();
  }

  private readTail(): Buffer {
    const length = Math.min(TAIL_SIZE, this.size);
    return this.readFromDisk(this.size - length, length);
  }

  private reopenIfRotated(): boolean {
    if (this.path === undefined) return false;
    try {
      const named = statSync(this.path);
      if (!named.isFile() || named.ino === fstatSync(this.descriptor).ino) return false;
      const old = this.descriptor;
      this.descriptor = openToRead(this.path);
      closeSync(old);
      return true;
    } catch {
      // Until there is a new file to read, the old one is still worth showing.
      return false;
    }
  }
}
