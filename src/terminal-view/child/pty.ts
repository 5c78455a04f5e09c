/** How a child ended. */
export interface PtyExit {
  readonly exitCode: number;
  readonly signal?: number;
}

interface Subscription {
  dispose(): void;
}

/** What a view needs of a pseudo-terminal. node-pty's has it all. */
export interface Pty {
  /** Gets a `Buffer` only for a mouse report of the oldest form, which is not UTF-8. */
  write(data: string | Buffer): void;
  resize(columns: number, rows: number): void;
  onData(listener: (data: string | Uint8Array) => void): Subscription;
  onExit(listener: (exit: PtyExit) => void): Subscription;
  /** Called while output waits to be read. */
  pause?(): void;
  resume?(): void;
}
