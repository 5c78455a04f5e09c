import { Console } from "node:console";
import { Writable } from "node:stream";

type Sink = (text: string) => void;

const streamTo = (sink: Sink): Writable =>
  new Writable({
    write(chunk, _encoding, done) {
      sink(String(chunk));
      done();
    },
  });

/** Sends what the console prints to two sinks, until the returned function is called. */
export function routeConsole(out: Sink, error: Sink): () => void {
  const routed = new Console(streamTo(out), streamTo(error));
  const names = Object.keys(routed).filter(
    (name) => typeof Reflect.get(console, name) === "function",
  );
  const originals = names.map((name) => [name, Reflect.get(console, name)]);
  for (const name of names) Reflect.set(console, name, Reflect.get(routed, name));
  return () => Object.assign(console, Object.fromEntries(originals));
}
