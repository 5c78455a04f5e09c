import type { InputStream, OutputStream } from "./streams.js";

// An `import` of node:fs would load its streams and promises too, which slows start-up.
const fs = process.getBuiltinModule("node:fs");

/** What the operating system knows of this process's place in job control. */
export interface Job {
  /** The device number of the controlling terminal; 0 if there is none. */
  readonly terminal: number;
  readonly isInBackground: boolean;
}

/** This process's job, where the system tells: that is on Linux. */
export function currentJob(): Job | undefined {
  try {
    const stat = fs.readFileSync("/proc/self/stat", "latin1");
    const [, , group, , terminal, foreground] = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
    return {
      terminal: Number(terminal),
      isInBackground: Number(foreground) > 0 && foreground !== group,
    };
  } catch {
    return undefined;
  }
}

/** The device number of the file open on `descriptor`, if that is a character device. */
export function deviceNumber(descriptor: number): number | undefined {
  try {
    const stats = fs.fstatSync(descriptor);
    return stats.isCharacterDevice() ? stats.rdev : undefined;
  } catch {
    return undefined;
  }
}

/** Blocks the thread for `milliseconds`. */
export function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** Linux's device number for /dev/tty, which stands for the controlling terminal. */
const DEV_TTY = 5 << 8;

/**
 * The TTY behind a stream, reached through a descriptor of our own that never blocks. Making the
 * stream's descriptor non-blocking instead would change it for the shell and for children too.
 */
export class Device {
  private descriptor: number | undefined;

  private constructor(
    private readonly streamDescriptor: number,
    readonly number: number,
  ) {}

  /** The device behind `stream`, or null if it only plays a TTY, or is none. */
  static behind(stream: InputStream | OutputStream): Device | null {
    const { isTTY, _handle } = stream as { isTTY?: boolean; _handle?: { fd?: number } };
    if (!isTTY || _handle?.fd === undefined) return null;
    const number = deviceNumber(_handle.fd);
    return number === undefined ? null : new Device(_handle.fd, number);
  }

  /** Whether this is the terminal whose keys raise signals here. Where none can tell, any is. */
  get isControlling(): boolean {
    const job = currentJob();
    if (job === undefined) return true;
    return this.number === job.terminal || this.number === DEV_TTY;
  }

  /** Whether the device with this number is the same terminal, perhaps by way of /dev/tty. */
  isSameAs(number: number | undefined): boolean {
    if (number === this.number) return true;
    if (number === undefined) return false;
    return this.isControlling && new Device(-1, number).isControlling;
  }

  /** Opens our descriptor if need be, and tells whether that worked. */
  open(): boolean {
    if (this.descriptor !== undefined) return true;
    if (process.platform === "darwin") {
      return this.openAs(`/dev/ttys${String(this.number & 0xffffff).padStart(3, "0")}`);
    }
    if (process.platform !== "linux") return false;
    // After `su`, the device belongs to another user, but /dev/tty still leads to it.
    return (
      this.openAs(`/proc/self/fd/${this.streamDescriptor}`) ||
      (this.isControlling && this.openAs("/dev/tty"))
    );
  }

  close(): void {
    if (this.descriptor !== undefined) fs.closeSync(this.descriptor);
    this.descriptor = undefined;
  }

  /**
   * Points at /dev/null each standard descriptor that led here before a hang-up. Otherwise Node
   * aborts on exit, when it fails to restore the tty's settings.
   */
  disown(): void {
    const { isatty } = process.getBuiltinModule("node:tty");
    for (const descriptor of [0, 1, 2]) {
      if (deviceNumber(descriptor) !== this.number || isatty(descriptor)) continue;
      fs.closeSync(descriptor);
      fs.openSync("/dev/null", "r+");
    }
  }

  /** How many of `bytes` the device took, perhaps none; -1 if it has hung up. */
  write(bytes: Uint8Array): number {
    if (this.descriptor === undefined) return -1;
    try {
      return fs.writeSync(this.descriptor, bytes, 0, bytes.length);
    } catch (error) {
      return wouldBlock(error) ? 0 : -1;
    }
  }

  /** The input that is waiting, perhaps none; null if the device has hung up or will not open. */
  read(): Buffer | null {
    if (!this.open() || this.descriptor === undefined) return null;
    const buffer = Buffer.allocUnsafe(2048);
    try {
      const length = fs.readSync(this.descriptor, buffer);
      return length === 0 ? null : buffer.subarray(0, length);
    } catch (error) {
      return wouldBlock(error) ? buffer.subarray(0, 0) : null;
    }
  }

  private openAs(path: string): boolean {
    const { O_RDWR, O_NONBLOCK, O_NOCTTY } = fs.constants;
    try {
      this.descriptor = fs.openSync(path, O_RDWR | O_NONBLOCK | O_NOCTTY);
    } catch {
      return false;
    }
    if (path !== "/dev/tty" && deviceNumber(this.descriptor) !== this.number) this.close();
    return this.descriptor !== undefined;
  }
}

function wouldBlock(error: unknown): boolean {
  return (error as NodeJS.ErrnoException).code === "EAGAIN";
}

let controllingInput: InputStream | undefined;

/** The keys of the controlling terminal, for when stdin is data; null if there is no terminal. */
export function openControllingInput(): InputStream | null {
  try {
    const { ReadStream } = process.getBuiltinModule("node:tty");
    const path = process.platform === "win32" ? "\\\\.\\CONIN$" : "/dev/tty";
    // Like stdin, it is opened once and never closed.
    controllingInput ??= new ReadStream(fs.openSync(path, "r+"));
    return controllingInput;
  } catch {
    return null;
  }
}
