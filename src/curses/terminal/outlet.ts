import { uncapturedWrite } from "./capture.js";
import { type Device, sleep } from "./device.js";
import { listen, type OutputStream } from "./streams.js";

/** The way out to a terminal. It takes every write, in order, and says when to hold frames back. */
export interface Outlet {
  readonly isCongested: boolean;
  /** `bytes` may be reused once the call returns. */
  write(bytes: Uint8Array): void;
  /** Where that is possible, blocks until all is out or nothing has moved for `patience` ms. */
  flush(patience: number): void;
  /** What has been written still goes out. */
  dispose(): void;
}

/** Who hears what becomes of an outlet. */
export interface OutletOwner {
  /** The congestion is over. */
  drained(): void;
  /** Nothing more can be written. */
  lost(): void;
}

const utf8 = new TextDecoder("utf-8", { ignoreBOM: true });

/** Writes to a stream, and heeds its back-pressure. */
export class StreamOutlet implements Outlet {
  isCongested = false;
  private readonly send: OutputStream["write"];
  private readonly stopListening: () => void;
  private writesUnderWay = 0;
  private isDisposed = false;

  constructor(
    private readonly stream: OutputStream,
    private readonly isUtf8: boolean,
    private readonly owner: OutletOwner,
    isCaptured: boolean,
  ) {
    // Console capture replaces the stream's `write`, and must not catch our frames.
    const write = uncapturedWrite(stream).bind(stream);
    this.send = isCaptured ? write : (data, done) => stream.write(data, done);
    const lost = (): void => owner.lost();
    const drain = (): void => {
      if (!this.isCongested) return;
      this.isCongested = false;
      owner.drained();
    };
    this.stopListening = listen(stream, { drain, error: lost, close: lost, finish: lost });
  }

  write(bytes: Uint8Array): void {
    if (this.stream.writable === false) {
      this.owner.lost();
      return;
    }
    this.writesUnderWay++;
    try {
      const data = this.isUtf8 ? utf8.decode(bytes) : Buffer.from(bytes);
      if (this.send(data, this.written) === false && this.stream.on) this.isCongested = true;
    } catch {
      this.owner.lost();
    }
  }

  flush(): void {
    // Only the event loop can move a stream along.
  }

  dispose(): void {
    this.isDisposed = true;
    if (this.writesUnderWay === 0) this.stopListening();
  }

  /** The listeners outlive a write that may yet fail: an `error` that nobody hears is fatal. */
  private readonly written = (error?: Error | null): void => {
    if (!error && --this.writesUnderWay === 0 && this.isDisposed) this.stopListening();
  };
}

const FIRST_RETRY_MS = 1;
const SLOWEST_RETRY_MS = 32;

/** Writes straight to a TTY. Node's own writes to one block for as long as it is not reading. */
export class DeviceOutlet implements Outlet {
  private readonly backlog: Uint8Array[] = [];
  private timer: NodeJS.Timeout | undefined;
  private isDisposed = false;

  /** `device` must be open. */
  constructor(
    private readonly device: Device,
    private readonly owner: OutletOwner,
  ) {}

  get isCongested(): boolean {
    return this.backlog.length > 0;
  }

  write(bytes: Uint8Array): void {
    const taken = this.isCongested ? 0 : this.device.write(bytes);
    if (taken === bytes.length) return;
    if (taken < 0) {
      this.owner.lost();
      return;
    }
    this.backlog.push(Buffer.from(bytes.subarray(taken)));
    if (this.timer === undefined) this.retryIn(FIRST_RETRY_MS);
  }

  flush(patience: number): void {
    for (let waited = 0; this.isCongested && waited <= patience; waited++) {
      if (this.sendBacklog()) waited = 0;
      else if (waited < patience) sleep(1);
    }
  }

  dispose(): void {
    this.isDisposed = true;
    if (this.isCongested) return;
    clearTimeout(this.timer);
    this.device.close();
  }

  /** Node cannot say when a bare descriptor has room, so we ask again, less often as it stalls. */
  private retryIn(milliseconds: number): void {
    this.timer = setTimeout(() => {
      this.timer = undefined;
      const hasMoved = this.sendBacklog();
      const next = hasMoved ? FIRST_RETRY_MS : Math.min(milliseconds * 2, SLOWEST_RETRY_MS);
      if (this.isCongested) this.retryIn(next);
      else if (this.isDisposed) this.device.close();
      else this.owner.drained();
    }, milliseconds);
  }

  /** Sends what the device will take, and tells whether it took anything. */
  private sendBacklog(): boolean {
    const { backlog } = this;
    let hasMoved = false;
    while (backlog.length > 0) {
      const taken = this.device.write(backlog[0]);
      if (taken === 0) break;
      hasMoved = true;
      if (taken === backlog[0].length) backlog.shift();
      else if (taken > 0) backlog[0] = backlog[0].subarray(taken);
      else {
        backlog.length = 0;
        this.owner.lost();
      }
    }
    return hasMoved;
  }
}
