import { writeSync } from "node:fs";
import type { Pty } from "./pty.js";

const RETRY_MS = 4;
/** A child that asks and never reads gets no more answers than this. */
const MOST_UNREAD_REPLIES = 256;

/** What a pty from node-pty has on Unix. */
interface NodePty {
  readonly fd?: unknown;
  readonly _socket?: { readonly destroyed?: boolean };
}

/** Writes what there is room for, and returns the rest. */
function writeSome(fd: number, bytes: Buffer): Buffer {
  try {
    return bytes.subarray(writeSync(fd, bytes));
  } catch (error) {
    // Any other error means that the child has gone.
    return (error as NodeJS.ErrnoException).code === "EAGAIN" ? bytes : Buffer.alloc(0);
  }
}

/**
 * Input for a child. Up to 1.1, node-pty's `write` stops the whole process until the child has read
 * everything, which is for ever if the child waits for its own output to be read. So such a pty's
 * descriptor is written to instead, as far as it has room.
 */
export class Outbox {
  private waiting: Buffer[] = [];
  private unreadReplies = 0;

  constructor(private readonly pty: Pty & NodePty) {}

  send(data: string | Buffer): void {
    const { pty } = this;
    if (typeof pty.fd !== "number" || pty._socket === undefined) pty.write(data);
    else if (this.waiting.push(Buffer.from(data)) === 1) this.flush(pty.fd);
  }

  /** Sends the answer to a query. */
  reply(text: string): void {
    this.unreadReplies = this.waiting.length === 0 ? 0 : this.unreadReplies + 1;
    if (this.unreadReplies <= MOST_UNREAD_REPLIES) this.send(text);
  }

  private flush(fd: number): void {
    // Once the socket is closed, the descriptor may be another file's.
    if (this.pty._socket?.destroyed) this.waiting = [];
    while (this.waiting.length > 0) {
      const rest = writeSome(fd, this.waiting[0]);
      if (rest.length > 0) {
        this.waiting[0] = rest;
        setTimeout(() => this.flush(fd), RETRY_MS).unref();
        return;
      }
      this.waiting.shift();
    }
  }
}
