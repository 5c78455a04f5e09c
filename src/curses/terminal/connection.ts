import { uncapturedWrite } from "./capture.js";
import { controllingKeys, Device } from "./device.js";
import { Inlet, type InletOwner } from "./inlet.js";
import { isInBackground } from "./job.js";
import type { TerminalOptions } from "./options.js";
import { DeviceOutlet, type Outlet, type OutletOwner, StreamOutlet } from "./outlet.js";
import { stoppable } from "./polled-input.js";
import type { KeySignal } from "./process-hooks.js";
import { IS_DENO, isBuiltInWrite } from "./runtime.js";
import {
  type InputStream,
  isStandardInput,
  isStandardOutput,
  type OutputStream,
} from "./streams.js";

/** Who hears what happens on a connection. */
export type ConnectionOwner = InletOwner & OutletOwner;

const NO_KEYS =
  "react-curses: no keys can be read: stdin is not a terminal, and the process has no controlling terminal.\n";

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
  /** Of `NO_KEYS`, which is said once: "ready" if there are no keys, "due" once they are wanted. */
  private complaint: "none" | "ready" | "due";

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
    const isWrapped = !isBuiltInWrite(output, uncapturedWrite(output));
    // When a device takes a part of a write, Deno does not tell how much.
    this.outlet =
      !isWrapped && !IS_DENO && device?.open()
        ? new DeviceOutlet(device, outletOwner)
        : new StreamOutlet(output, isUtf8, outletOwner, this.isOwn);

    const isData = input !== null && isStandardInput(input) && !input.isTTY;
    const keys = isData && output.isTTY && this.isOwn ? controllingKeys() : input;
    this.complaint = input !== null && keys === null && !isPlain ? "ready" : "none";
    this.inlet =
      keys &&
      new Inlet(stoppable(keys), !isPlain, {
        received: (chunk) => owner.received(chunk),
        // A TTY in raw mode has no end-of-file key: it has hung up.
        ended: () => (this.inlet?.device && !isPlain ? lost() : owner.ended()),
        echoed: () => owner.echoed(),
      });
    this.hearsReplies = !isPlain && keys !== null && this.leadsBack(keys, output);
  }

  /** Whether replies can be kept from the next program. On a real TTY that takes its device. */
  get mayAsk(): boolean {
    return this.hearsReplies && (this.inlet?.device?.canOpen ?? true);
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
    if (this.isLost && this.isOwn && process.platform !== "win32" && !IS_DENO)
      this.device?.disown();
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
    this.complain();
  }

  setReading(on: boolean): void {
    const { inlet } = this;
    this.isReading = on;
    if (!this.isHeld) return;
    if (on && this.complaint === "ready") {
      this.complaint = "due";
      // The alternate screen would take the line away with it, so there it waits for `release`.
      if (this.isInline) queueMicrotask(() => this.complain());
    }
    if (inlet === null || (on && inlet.isProgramsData)) {
      if (on) queueMicrotask(() => this.owner.ended());
      return;
    }
    if (on || (this.hearsReplies && (inlet.isAttached || !this.canDoWithoutInput))) inlet.attach();
    else inlet.detach(true);
    inlet.keepAlive(on);
  }

  /** Call before the first frame: takes the input that `hold` left, unless that would stop the job. */
  holdUnreadInput(): void {
    const { inlet } = this;
    if (!this.isHeld || !this.hearsReplies || inlet === null || inlet.isAttached) return;
    if (isInBackground((typedAhead) => this.owner.received(typedAhead))) return;
    inlet.attach();
    inlet.keepAlive(this.isReading);
  }

  /** A job in the background is stopped if it takes the tty, which an inline app need not do. */
  private get canDoWithoutInput(): boolean {
    return this.isInline && this.isOwn;
  }

  private complain(): void {
    if (this.complaint !== "due") return;
    this.complaint = "none";
    process.stderr.write(NO_KEYS);
  }

  private leadsBack(input: InputStream, output: OutputStream): boolean {
    const inputDevice = this.inlet?.device;
    if (inputDevice) return this.device ? inputDevice.isSameAs(this.device.number) : !!output.isTTY;
    return !this.isOwn && (input.isTTY === true || input === output);
  }
}
