import { Device } from "./device.js";
import { descriptorOf, IS_BUN } from "./runtime.js";
import { type InputStream, isStandardInput } from "./streams.js";

const { EventEmitter } = process.getBuiltinModule("node:events");

const POLL_INTERVAL_MS = 10;

/** Stands in for a TTY stream, and reads its device on a timer instead. */
class PolledInput extends EventEmitter implements InputStream {
  readonly isTTY = true;
  readonly fd: number | undefined;
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly stream: InputStream,
    private readonly device: Device,
  ) {
    super();
    this.fd = descriptorOf(stream);
  }

  get isRaw(): boolean {
    return this.stream.isRaw === true;
  }

  setRawMode(raw: boolean): void {
    this.stream.setRawMode?.(raw);
  }

  resume(): void {
    this.timer ??= setInterval(() => this.poll(), POLL_INTERVAL_MS);
  }

  pause(): void {
    clearInterval(this.timer);
    this.timer = undefined;
    this.device.close();
  }

  ref(): void {
    this.timer?.ref();
  }

  unref(): void {
    this.timer?.unref();
  }

  private poll(): void {
    while (this.timer !== undefined) {
      const chunk = this.device.read();
      if (chunk === null) {
        this.pause();
        this.emit("end");
      } else if (chunk.length === 0) return;
      else this.emit("data", chunk);
    }
  }
}

const standIns = new WeakMap<InputStream, InputStream>();

/**
 * `stream`, or a stand-in where reading it could not be stopped. Bun reads any TTY but stdin in a
 * thread that blocks, which would take the next program's keys and keep the process from ending.
 */
export function stoppable(stream: InputStream): InputStream {
  if (!IS_BUN || isStandardInput(stream)) return stream;
  const known = standIns.get(stream);
  if (known !== undefined) return known;
  const device = Device.behind(stream);
  if (!device?.canOpen) return stream;
  const standIn = new PolledInput(stream, device);
  standIns.set(stream, standIn);
  return standIn;
}
