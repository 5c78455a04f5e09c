import { StringDecoder } from "node:string_decoder";
import type { Pty } from "./pty.js";

/** The clock is read after each slice of output. */
const SLICE_LENGTH = 128;
/** How long output is parsed before keys and frames get a turn. */
const TURN_MS = 8;
/** More than this never waits: a pty that cannot be paused is held up by the parsing itself. */
export const MOST_WAITING: number = 4 * 1024 * 1024;

/** A child's output, on its way to the emulator a few milliseconds at a time. */
export class Inbox {
  private readonly decoder = new StringDecoder();
  private readonly chunks: string[] = [];
  /** How much of the first chunk has been parsed. */
  private offset = 0;
  private waiting = 0;
  private nextTurn: NodeJS.Immediate | undefined;

  /** `parse` must have finished when it returns. `onTurnEnd` follows each run of calls to it. */
  constructor(
    private readonly pty: Pty,
    private readonly parse: (slice: string) => void,
    private readonly onTurnEnd: () => void,
  ) {}

  get isEmpty(): boolean {
    return this.waiting === 0;
  }

  push(data: string | Uint8Array): void {
    const chunk = typeof data === "string" ? data : this.decoder.write(data);
    if (chunk.length === 0) return;
    const wasEmpty = this.isEmpty;
    this.chunks.push(chunk);
    this.waiting += chunk.length;
    while (this.waiting > MOST_WAITING) this.parseSlice();
    if (wasEmpty) this.takeTurn();
  }

  private readonly takeTurn = (): void => {
    const wasPaused = this.nextTurn !== undefined;
    const deadline = performance.now() + TURN_MS;
    while (!this.isEmpty && performance.now() < deadline) this.parseSlice();
    this.nextTurn = this.isEmpty ? undefined : setImmediate(this.takeTurn);
    if (wasPaused && this.isEmpty) this.pty.resume?.();
    else if (!wasPaused && !this.isEmpty) this.pty.pause?.();
    this.onTurnEnd();
  };

  private parseSlice(): void {
    const [chunk] = this.chunks;
    const slice = chunk.slice(this.offset, this.offset + SLICE_LENGTH);
    this.offset = (this.offset + slice.length) % chunk.length;
    if (this.offset === 0) this.chunks.shift();
    this.parse(slice);
    this.waiting -= slice.length;
  }
}
