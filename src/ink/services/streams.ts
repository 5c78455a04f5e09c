import { EventEmitter } from "node:events";
import { Readable, Writable } from "node:stream";
import type { InputStream, OutputStream } from "../../curses/host.js";
import type { Stdin } from "./input.js";

export type Stdout = NodeJS.WritableStream & { isTTY?: boolean; columns?: number; rows?: number };

/** Resolves once all that has been written to `stream` has gone out. */
export function flushed(stream: Stdout): Promise<void> {
  return new Promise((resolve) => {
    if (stream instanceof Writable && stream.writable && stream.writableLength > 0) {
      stream.write("", () => resolve());
    } else {
      resolve();
    }
  });
}

/** Ink reads with `read` when a stream is readable, and some stand-ins for stdin offer no other way. */
export function asFlowing(stdin: Stdin): InputStream {
  if (stdin instanceof Readable || typeof stdin.read !== "function") return stdin as InputStream;
  const flowing = new EventEmitter();
  const drain = (): void => {
    for (let chunk = stdin.read(); chunk !== null && chunk !== undefined; chunk = stdin.read()) {
      flowing.emit("data", chunk);
    }
  };
  return Object.assign(flowing, {
    isTTY: stdin.isTTY,
    setRawMode: (isRaw: boolean) => stdin.setRawMode?.(isRaw),
    resume: () => stdin.on("readable", drain),
    pause: () => stdin.removeListener("readable", drain),
  });
}

/** A stream whose writes by the app can be caught. Frames go through `output`, which passes them by. */
export interface Tap {
  readonly output: OutputStream;
  /** Sends the app's writes to `sink`, until the returned function is called. */
  divert(sink: (text: string) => void): () => void;
}

export function tap(stream: Stdout): Tap {
  const original = stream.write;
  const output: OutputStream = {
    write: (...args) => Reflect.apply(original, stream, args),
    on: (event, listener) => stream.on?.(event, listener),
    removeListener: (event, listener) => stream.removeListener?.(event, listener),
    isTTY: true,
    get columns() {
      return stream.columns;
    },
    get rows() {
      return stream.rows;
    },
    get writable() {
      return stream.writable;
    },
  };
  const divert = (sink: (text: string) => void): (() => void) => {
    const write = (chunk: string | Uint8Array, ...rest: unknown[]): boolean => {
      const done = rest.at(-1);
      sink(typeof chunk === "string" ? chunk : Buffer.from(chunk).toString());
      if (typeof done === "function") process.nextTick(done);
      return true;
    };
    stream.write = write;
    return () => {
      if (stream.write === write) stream.write = original;
    };
  };
  return { output, divert };
}
