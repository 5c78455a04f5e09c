import { uncapturedWrite } from "./capture.js";
import { currentJob, Device, openControllingInput } from "./device.js";
import { Inlet } from "./inlet.js";
import type { TerminalOptions } from "./options.js";
import { DeviceOutlet, type Outlet, StreamOutlet } from "./outlet.js";
import type { KeySignal } from "./process-hooks.js";
import {
  type InputStream,
  isStandardInput,
  isStandardOutput,
  type OutputStream,
} from "./streams.js";

/** Who hears what happens on a connection. */
export interface ConnectionOwner {
  received(chunk: Uint8Array | string): void;
  /** No more keys will come. */
  ended(): void;
  /** The congestion is over. */
  drained(): void;
  /** The terminal has gone. */
  lost(): void;
}

/** How long we wait for a terminal that is not ours alone, when it takes nothing. */
const GUEST_PATIENCE_MS = 50;

/** The two streams of a terminal: what they lead to, and when we hold them. */
export class Connection {
  readonly outlet: Outlet;
  readonly inlet: Inlet | null;
  /** The TTY that the output leads to, if it is a real one. */
  readonly device: Device | null;
  /** Whether the output is the process's own, so that the screen's life is tied to the process. */
  readonly isOwn: boolean;
  /** Whether the input comes from the terminal that the output goes to, unechoed. */
  readonly hearsReplies: boolean;
  /** Whether the terminal has gone. */
  isLost = false;
  private readonly isInline: boolean;
  private isClosed = false;
  private isHeld = false;
  private isReading = false;

  constructor(
    { output, input, inline = false, plain: isPlain = false }: TerminalOptions,
    isUtf8: boolean,
    private readonly owner: ConnectionOwner,
  ) {
    const device = Device.behind(output);
    const lost = (): void => {
      if (!this.isLost) owner.lost();
      this.isLost = true;
    };
    const outletOwner = { drained: () => owner.drained(), lost };
    this.device = device;
    this.isInline = inline;
    this.isOwn = isStandardOutput(output) || device?.isControlling === true;
    // Whoever has wrapped the stream's `write` wants to see what is written.
    const isWrapped = uncapturedWrite(output) !== Object.getPrototypeOf(output)?.write;
    this.outlet =
      !isWrapped && device?.open()
        ? new DeviceOutlet(device, outletOwner)
        : new StreamOutlet(output, isUtf8, outletOwner, this.isOwn);

    const isData = input !== null && isStandardInput(input) && !input.isTTY;
    const keys = isData && output.isTTY && this.isOwn ? openControllingInput() : input;
    this.inlet =
      keys &&
      new Inlet(keys, !isPlain, {
        received: (chunk) => owner.received(chunk),
        // A TTY in raw mode has no end-of-file key: it has hung up.
        ended: () => (this.inlet?.device && !isPlain ? lost() : owner.ended()),
      });
    this.hearsReplies = !isPlain && keys !== null && this.leadsBack(keys, output);
  }

  /** Whether a key here can stand for `signal` to this process. */
  canRaise(signal: KeySignal): boolean {
    if (signal === "SIGTSTP" && process.platform === "win32") return false;
    return this.isOwn && this.isHeld && this.hearsReplies && this.inlet?.device !== null;
  }

  /** Tells whether there was anything to send, and anywhere to send it. */
  send(bytes: Uint8Array): boolean {
    if (bytes.length === 0 || this.isLost || this.isClosed) return false;
    this.outlet.write(bytes);
    return true;
  }

  close(): void {
    this.isClosed = true;
    this.flush();
    this.outlet.dispose();
    if (this.isLost && this.isOwn && process.platform !== "win32") this.device?.disown();
  }

  /** Whether the device with this number is the terminal that we draw on. */
  drawsOn(deviceNumber: number | undefined): boolean {
    return this.device === null || this.device.isSameAs(deviceNumber);
  }

  /** Blocks until all has been written, where it can and may. Tells whether it has been. */
  flush(): boolean {
    this.outlet.flush(this.isOwn ? Number.POSITIVE_INFINITY : GUEST_PATIENCE_MS);
    return !this.outlet.isCongested;
  }

  /** The input, if replies can be read from it without the event loop. */
  drainableInlet(): Inlet | null {
    const { inlet } = this;
    if (this.isLost || !this.hearsReplies) return null;
    return inlet?.isAttached && inlet.device?.open() ? inlet : null;
  }

  /** Takes the input: a terminal's at once, so that nothing is echoed, and others when read. */
  hold(): void {
    if (this.isHeld) return;
    this.isHeld = true;
    this.setReading(this.isReading);
  }

  release(forGood: boolean): void {
    this.isHeld = false;
    this.inlet?.detach(forGood);
  }

  setReading(on: boolean): void {
    const { inlet } = this;
    this.isReading = on;
    if (!this.isHeld) return;
    if (inlet === null || (on && inlet.isProgramsData)) {
      if (on) queueMicrotask(() => this.owner.ended());
      return;
    }
    if (on || (this.hearsReplies && !this.wouldStopJob(inlet))) inlet.attach();
    else inlet.detach(true);
    inlet.keepAlive(on);
  }

  /** A job in the background is stopped if it takes the tty, which an inline app can do without. */
  private wouldStopJob(inlet: Inlet): boolean {
    if (!this.isInline || !this.isOwn || inlet.isAttached) return false;
    return currentJob()?.isInBackground === true;
  }

  private leadsBack(input: InputStream, output: OutputStream): boolean {
    const inputDevice = this.inlet?.device;
    if (inputDevice) return this.device ? inputDevice.isSameAs(this.device.number) : !!output.isTTY;
    return !this.isOwn && (input.isTTY === true || input === output);
  }
}
