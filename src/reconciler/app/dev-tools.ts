import type { EventEmitter } from "node:events";
import type { IncomingMessage } from "node:http";
import { reconciler } from "../renderer/reconciler.js";

const PACKAGE = "react-devtools-core";
const RETRY_MS = 1000;

/** Where React DevTools listens. */
export interface DevToolsAddress {
  /** Default: `"localhost"`. */
  host?: string;
  /** Default: 8097. */
  port?: number;
}

type Listener = (message: unknown) => void;

interface Backend {
  initialize(): void;
  connectWithCustomMessagingProtocol(protocol: {
    onSubscribe(listener: Listener): void;
    onUnsubscribe(listener: Listener): void;
    onMessage(event: string, payload: unknown): void;
  }): () => void;
}

interface Socket extends EventEmitter {
  send(data: string, onSent: () => void): void;
}

/** DevTools shows every root of the process, so one connection serves them all. */
let isStarted = false;

/** Loads the backend from beside the app, at run time, so that no bundler goes looking for it. */
function loadBackend(): { backend: Backend; WebSocket: new (url: string) => Socket } {
  const { createRequire } = process.getBuiltinModule("node:module");
  const { dirname, join } = process.getBuiltinModule("node:path");
  const paths = [dirname(process.argv[1] ?? "."), process.cwd()];
  let file: string;
  try {
    file = createRequire(join(process.cwd(), "app")).resolve(PACKAGE, { paths });
  } catch (cause) {
    throw new Error(`The devTools option needs ${PACKAGE}: run \`npm install -D ${PACKAGE}\`.`, {
      cause,
    });
  }
  // It is built for a browser, and takes the global object by these names.
  for (const name of ["self", "window"]) {
    if (!(name in globalThis)) Reflect.set(globalThis, name, globalThis);
  }
  const require = createRequire(file);
  return { backend: require(file), WebSocket: require("ws") };
}

function serve(backend: Backend, socket: Socket): void {
  const listeners = new Set<Listener>();
  socket.on("message", (data) => {
    const message: unknown = JSON.parse(String(data));
    for (const listener of listeners) listener(message);
  });
  const disconnect = backend.connectWithCustomMessagingProtocol({
    onSubscribe: (listener) => listeners.add(listener),
    onUnsubscribe: (listener) => listeners.delete(listener),
    // With a callback, sending on a socket that has closed does not throw.
    onMessage: (event, payload) => socket.send(JSON.stringify({ event, payload }), () => {}),
  });
  socket.on("close", disconnect);
}

/** Connects now or whenever DevTools starts. Neither the wait nor the link keeps the process alive. */
export function connectDevTools({ host = "localhost", port = 8097 }: DevToolsAddress): void {
  if (isStarted) return;
  const { backend, WebSocket } = loadBackend();
  isStarted = true;
  backend.initialize();
  reconciler.injectIntoDevTools();
  const connect = (): void => {
    const socket = new WebSocket(`ws://${host}:${port}`);
    socket.on("upgrade", (response: IncomingMessage) => response.socket.unref());
    socket.on("open", () => serve(backend, socket));
    // "close" follows every error.
    socket.on("error", () => {});
    socket.on("close", () => setTimeout(connect, RETRY_MS).unref());
  };
  connect();
}
