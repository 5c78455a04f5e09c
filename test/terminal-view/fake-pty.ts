import { EventEmitter } from "node:events";

/** A pty with only the four methods that a view needs. The test plays the child. */
export function fakePty() {
  const events = new EventEmitter();
  const listen = (name: string) => (listener) => {
    events.on(name, listener);
    return { dispose: () => events.off(name, listener) };
  };
  let input: Buffer[] = [];
  const sizes: string[] = [];
  return {
    write: (data: string | Buffer) => void input.push(Buffer.from(data)),
    resize: (columns: number, rows: number) => void sizes.push(`${columns}x${rows}`),
    onData: listen("data"),
    onExit: listen("exit"),
    sizes,
    events,
    print: (data: string | Uint8Array) => events.emit("data", data),
    /** The bytes that the child was sent since the last call. */
    read() {
      const bytes = Buffer.concat(input).toString("latin1");
      input = [];
      return bytes;
    },
  };
}
