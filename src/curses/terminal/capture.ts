import { deviceNumber } from "./job.js";
import { IS_BUN, IS_DENO } from "./runtime.js";
import type { OutputStream } from "./streams.js";

type Sink = (text: string) => void;
type Write = NodeJS.WriteStream["write"];

/** Whoever began capturing last gets the text. */
const sinks: Sink[] = [];
let undoDiversions: (() => void)[] = [];

/** For each `write` of ours, the one that it replaced. */
const originals = new WeakMap<object, OutputStream["write"]>();

/** The `write` that reaches the terminal behind `stream`, even while another screen captures it. */
export function uncapturedWrite(stream: OutputStream): OutputStream["write"] {
  return originals.get(stream.write) ?? stream.write;
}

function divert(stream: NodeJS.WriteStream): () => void {
  const original = stream.write;
  const wasOwn = Object.hasOwn(stream, "write");
  const decoder = new TextDecoder();
  const write = (...args: [chunk: unknown, ...rest: unknown[]]): boolean => {
    const [chunk, encoding] = args;
    const sink = sinks.at(-1);
    if (sink === undefined || !(typeof chunk === "string" || chunk instanceof Uint8Array)) {
      return Reflect.apply(original, stream, args);
    }
    if (typeof chunk !== "string") sink(decoder.decode(chunk, { stream: true }));
    else if (typeof encoding !== "string") sink(chunk);
    else sink(Buffer.from(chunk, encoding as BufferEncoding).toString());
    const done = args.at(-1);
    if (typeof done === "function") process.nextTick(done, null);
    return true;
  };
  originals.set(write, original);
  stream.write = write as Write;
  return () => {
    // If another wrapper has gone on top, ours stays beneath it and passes everything on.
    if (stream.write !== write) return;
    if (wasOwn) stream.write = original;
    else Reflect.deleteProperty(stream, "write");
  };
}

/** Makes the console write through the process's streams, as Node's does. Returns the undoing. */
function routeConsole(): () => void {
  const { Console } = process.getBuiltinModule("node:console");
  const routed = new Console(process.stdout, process.stderr);
  const swaps = Object.entries(routed)
    .filter(([name, method]) => typeof method === "function" && name in console)
    .map(([name, method]) => ({ name, method, original: Reflect.get(console, name) }));
  for (const { name, method } of swaps) Reflect.set(console, name, method);
  return () => {
    for (const { name, method, original } of swaps) {
      if (Reflect.get(console, name) === method) Reflect.set(console, name, original);
    }
  };
}

/**
 * Sends to `sink` what the process writes to those of stdout and stderr that lead to a terminal,
 * the console and warnings included, until the returned function is called.
 */
export function captureOutput(sink: Sink, isOurTerminal: (device?: number) => boolean): () => void {
  if (sinks.push(sink) === 1) {
    undoDiversions = [process.stdout, process.stderr]
      .filter((stream) => stream.isTTY && isOurTerminal(deviceNumber(stream.fd)))
      .map(divert);
    if (IS_BUN || IS_DENO) undoDiversions.push(routeConsole());
  }
  return () => {
    sinks.splice(sinks.indexOf(sink), 1);
    if (sinks.length === 0) for (const undo of undoDiversions.splice(0)) undo();
  };
}
