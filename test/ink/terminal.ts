import { EventEmitter } from "node:events";
import { PassThrough } from "node:stream";
import type { ReactNode } from "react";
import type { RenderOptions } from "react-curses/ink";
import { onTestFinished } from "vitest";
import { type Ink, ink, ours } from "./both.js";

/** Runs `node` in debug mode, as ink-testing-library does, unless `options` say otherwise. */
export function mount(api: Ink, node: ReactNode, options: RenderOptions = {}) {
  const writes: string[] = [];
  const write = (text: string, done?: () => void) => {
    if (text !== "") writes.push(text);
    done?.();
    return true;
  };
  const stdout = Object.assign(new EventEmitter(), { columns: 40, rows: 10, write });
  const stdin = Object.assign(new PassThrough(), {
    isTTY: true,
    isRaw: false,
    setRawMode: (isRaw: boolean) => Object.assign(stdin, { isRaw }),
    ref() {},
    unref() {},
  });
  const streams = { stdout, stdin } as unknown as RenderOptions;
  const app = api.render(node, { ...streams, debug: true, patchConsole: false, ...options });
  onTestFinished(() => app.unmount());
  const settle = async () => {
    for (let turn = 0; turn < 3; turn++) await app.waitUntilRenderFlush();
  };
  const send = async (bytes: string) => {
    await settle();
    stdin.write(bytes);
    await settle();
  };
  return { ...app, writes, stdin, stdout, settle, send, last: () => writes.at(-1) };
}

/** What `scenario` gives here, and what it gives on Ink. */
export async function onBoth<Result>(scenario: (api: Ink) => Result) {
  return [await scenario(ours), await scenario(ink)] as const;
}
