import { Device, sleep } from "./device.js";
import { isInPipeline } from "./job.js";
import { guardRawMode } from "./raw-mode-guard.js";
import { stopReading } from "./runtime.js";
import { type InputStream, isStandardInput, listen } from "./streams.js";

/** Who takes what comes in. */
export interface InletOwner {
  received(chunk: Uint8Array | string): void;
  /** Nothing more will come. */
  ended(): void;
  /** Keys may have been echoed over the screen. */
  echoed(): void;
}

/** A stream in use: by how many screens, and how the first of them found it. */
interface Loan {
  users: number;
  readonly wasRaw: boolean;
  readonly wasFlowing: boolean;
  stopGuarding?: () => void;
}

const loans = new WeakMap<InputStream, Loan>();

/** The way in from a terminal: it borrows a stream, and gives it back as it was. */
export class Inlet {
  readonly device: Device | null;
  private stopListening: (() => void) | null = null;

  /** With `isRaw`, a TTY is held in raw mode while attached. */
  constructor(
    readonly stream: InputStream,
    private readonly isRaw: boolean,
    private readonly owner: InletOwner,
  ) {
    this.device = Device.behind(stream);
  }

  get isAttached(): boolean {
    return this.stopListening !== null;
  }

  /** Whether this is a piped stdin that the program is reading for itself. */
  get isProgramsData(): boolean {
    const { stream } = this;
    if (this.isAttached || stream.isTTY || !isStandardInput(stream)) return false;
    return process.stdin.listenerCount("data") + process.stdin.listenerCount("readable") > 0;
  }

  attach(): void {
    if (this.isAttached) return;
    const { stream, owner } = this;
    const ended = (): void => owner.ended();
    const loan: Loan = loans.get(stream) ?? {
      users: 0,
      wasRaw: stream.isRaw === true,
      wasFlowing: stream.readableFlowing === true,
    };
    loan.users++;
    loans.set(stream, loan);
    this.stopListening = listen(stream, {
      data: (chunk: Uint8Array | string) => owner.received(chunk),
      end: ended,
      close: ended,
      error: ended,
    });
    this.setRaw(true);
    loan.stopGuarding ??= this.guard();
    stream.resume?.();
    if (stream.readableEnded) queueMicrotask(ended);
  }

  /** Stops reading. With `forGood`, whoever else was reading the stream carries on. */
  detach(forGood: boolean): void {
    const { stream, stopListening } = this;
    const loan = loans.get(stream);
    if (stopListening === null || loan === undefined) return;
    this.stopListening = null;
    this.device?.close();
    if (--loan.users === 0) {
      loans.delete(stream);
      loan.stopGuarding?.();
      this.setRaw(loan.wasRaw);
      stream.ref?.();
      const isShared = loan.wasFlowing || (stream.listenerCount?.("data") ?? 0) > 1;
      if (!(forGood && isShared)) this.pause();
    }
    stopListening();
  }

  /** Whether waiting for this stream keeps the process alive. One the program reads always does. */
  keepAlive(on: boolean): void {
    if (!this.isAttached) return;
    if (on) this.stream.ref?.();
    else if (this.stream.listenerCount?.("data") === 1) this.stream.unref?.();
  }

  /** Sets raw mode afresh, after a shell has had the terminal behind our back. */
  reassert(): void {
    if (!this.isAttached) return;
    this.setRaw(false);
    this.setRaw(true);
  }

  /** Delivers what a real TTY has waiting, without the event loop. Tells if there was anything. */
  poll(): boolean {
    if (!this.isAttached || !this.device?.open()) return false;
    const chunk = this.device.read();
    if (chunk === null) this.owner.ended();
    else if (chunk.length > 0) this.owner.received(chunk);
    return chunk !== null && chunk.length > 0;
  }

  /** Reads a real TTY without the event loop, until `isDone` with what came, or for `limit` ms. */
  readUntil(isDone: (bytes: string) => boolean, limit: number): string {
    const deadline = performance.now() + limit;
    let bytes = "";
    while (this.isAttached) {
      const chunk = this.device?.read();
      if (!chunk) break;
      bytes += chunk.toString("latin1");
      if (performance.now() >= deadline || isDone(bytes)) break;
      if (chunk.length === 0) sleep(1);
    }
    return bytes;
  }

  private guard(): (() => void) | undefined {
    const { device } = this;
    if (!this.isRaw || !isInPipeline() || !device?.canOpen || !device.isControlling) return;
    // Out of raw mode, the tty echoes keys and holds them back until raw mode returns.
    return guardRawMode(() => this.poll() && this.owner.echoed());
  }

  private setRaw(raw: boolean): void {
    if (!this.isRaw) return;
    try {
      this.stream.setRawMode?.(raw);
    } catch {
      // The terminal has hung up, which reading and writing report.
    }
  }

  private pause(): void {
    const { stream } = this;
    stream.pause?.();
    if (this.device !== null) process.nextTick(stopReading, stream);
  }
}
