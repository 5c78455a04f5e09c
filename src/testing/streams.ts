import { EventEmitter } from "node:events";

/** The terminal's screen side: it has a size, and keeps what it is sent. */
export class TestOutput extends EventEmitter {
  readonly isTTY = true;
  readonly writes: string[] = [];
  byteCount = 0;

  constructor(
    public rows: number,
    public columns: number,
  ) {
    super();
  }

  write(data: string | Uint8Array, done?: () => void): boolean {
    const bytes = Buffer.from(data);
    this.writes.push(bytes.toString());
    this.byteCount += bytes.length;
    done?.();
    return true;
  }

  resize(rows: number, columns: number): void {
    this.rows = rows;
    this.columns = columns;
    this.emit("resize");
  }
}

/** The terminal's keyboard side. */
export class TestInput extends EventEmitter {
  readonly isTTY = true;

  write(data: string | Uint8Array): void {
    this.emit("data", Buffer.from(data));
  }
}
