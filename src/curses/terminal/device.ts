import type { Stats } from "node:fs";
import type { ReadStream } from "node:tty";
import {
  CONTROLLING_TERMINAL,
  controllingNumbers,
  deviceNumber,
  openUnblocked,
  STANDARD_DESCRIPTORS,
} from "./job.js";
import { descriptorOf } from "./runtime.js";
import type { InputStream, OutputStream } from "./streams.js";

const fs = process.getBuiltinModule("node:fs");

/** Blocks the thread for `milliseconds`. */
export function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** Where systems keep their terminals, and what they call them. */
const TERMINAL_FOLDERS = ["/dev/pts", "/dev"];
const TERMINAL_NAME = /^(\d+|tty.*|console)$/;

/** The path of the terminal with these `stats`, looked for as C's `ttyname` does. */
function pathOfTerminal({ dev, ino, rdev }: Stats): string | undefined {
  for (const folder of TERMINAL_FOLDERS) {
    try {
      for (const name of fs.readdirSync(folder).filter((each) => TERMINAL_NAME.test(each))) {
        const stats = fs.statSync(`${folder}/${name}`, { throwIfNoEntry: false });
        // A container's terminals have the same numbers as its host's.
        if (stats?.rdev === rdev && stats.dev === dev && stats.ino === ino)
          return `${folder}/${name}`;
      }
    } catch {
      // This system has no such folder, or a sandbox hides it.
    }
  }
  return undefined;
}

/**
 * The TTY behind a stream, reached through a descriptor of our own that never blocks. Making the
 * stream's descriptor non-blocking instead would change it for the shell and for children too.
 */
export class Device {
  private descriptor: number | undefined;
  private path: string | undefined;

  private constructor(
    private readonly streamDescriptor: number,
    readonly number: number,
  ) {}

  /** The device behind `stream`, or null if it only plays a TTY, or is none. */
  static behind(stream: InputStream | OutputStream): Device | null {
    const descriptor = stream.isTTY ? descriptorOf(stream) : undefined;
    if (descriptor === undefined) return null;
    const number = deviceNumber(descriptor);
    return number === undefined ? null : new Device(descriptor, number);
  }

  /** Whether this is the terminal whose keys raise signals here. Windows has one console. */
  get isControlling(): boolean {
    return process.platform === "win32" || controllingNumbers().includes(this.number);
  }

  /** Whether `open` works. */
  get canOpen(): boolean {
    if (this.descriptor !== undefined) return true;
    const isOpen = this.open();
    this.close();
    return isOpen;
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
    if (process.platform === "win32" || deviceNumber(this.streamDescriptor) !== this.number)
      return false;
    this.path ??= pathOfTerminal(fs.fstatSync(this.streamDescriptor));
    if (this.path !== undefined) this.descriptor = openUnblocked(this.path);
    // After `su`, the device belongs to another user, but /dev/tty still leads to it.
    if (this.descriptor === undefined && this.isControlling) {
      this.descriptor = openUnblocked(CONTROLLING_TERMINAL);
    }
    return this.descriptor !== undefined;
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
    for (const descriptor of STANDARD_DESCRIPTORS) {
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
}

function wouldBlock(error: unknown): boolean {
  return (error as NodeJS.ErrnoException).code === "EAGAIN";
}

/** A new stream on the controlling terminal; null if there is none. */
export function openControllingTerminal(): ReadStream | null {
  try {
    const { ReadStream } = process.getBuiltinModule("node:tty");
    const path = process.platform === "win32" ? "\\\\.\\CONIN$" : CONTROLLING_TERMINAL;
    const fd = fs.openSync(path, "r+");
    return Object.assign(new ReadStream(fd), { fd });
  } catch {
    return null;
  }
}

let controllingInput: InputStream | null = null;

/** The keys of the controlling terminal, for when stdin is data. Like stdin, it is never closed. */
export function controllingKeys(): InputStream | null {
  controllingInput ??= openControllingTerminal();
  return controllingInput;
}
