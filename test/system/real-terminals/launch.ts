import { createServer, type Socket } from "node:net";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { onTestFinished } from "vitest";
import { bundle } from "../../support/pty.js";
import { Desktop } from "./desktop.js";
import type { Picture } from "./picture.js";
import { COLUMNS, ROWS, type TerminalKind } from "./terminals.js";

export const program = (file: string) => bundle(new URL(`programs/${file}`, import.meta.url));

/** Runs a program in a real terminal. They talk through a socket: see `programs/link.ts`. */
export async function launch(kind: TerminalKind, path: string, ...args: string[]) {
  const heard: string[] = [];
  let link: Socket | undefined;
  const server = createServer((socket) => {
    link = socket;
    const lines = createInterface(socket.on("error", () => {}));
    lines.on("error", () => {}).on("line", (line) => heard.push(line));
  });
  // This runs after the desktop has kept its picture, as the program ends with the link.
  onTestFinished(() => {
    link?.destroy();
    server.close();
  });
  const desktop = await Desktop.open(args.join(" "), kind.settings);
  const address = join(desktop.folder, "link");
  server.listen(address);

  const [file, ...rest] = kind.start([process.execPath, path, address, ...args]);
  const terminal = desktop.start(file, rest);
  /** Waits for the program to say `last`, and gives what it said before that. */
  const hear = async (last: string) => {
    const what = () => `"${last}" after ${JSON.stringify(heard)}`;
    // While the link is open, words may still be on their way.
    const isOver = () => terminal.exitCode !== null && link?.destroyed !== false;
    await desktop.until(() => heard.includes(last) || isOver(), what);
    if (!heard.includes(last))
      throw new Error(`The terminal ended before ${what()}\n${desktop.log}`);
    return heard.splice(0, heard.indexOf(last) + 1).slice(0, -1);
  };
  await hear("ready");
  const window = await desktop.window();
  const xdotool = (...words: (string | number)[]) => desktop.run("xdotool", ...words);
  const geometry = await xdotool("getwindowgeometry", window);
  const [width, height] = /(\d+)x(\d+)/.exec(geometry)?.slice(1).map(Number) ?? [];
  /** The pixel in the middle of a cell. The window's border is thinner than half a cell. */
  const middle = (cell: number, cells: number, pixels: number) =>
    Math.round((cell + 0.5) * Math.floor(pixels / cells) + (pixels % cells) / 2);
  return {
    desktop,
    window,
    hear,
    xdotool,
    /** The words that make xdotool move the pointer to a cell. */
    pointAt: (y: number, x: number) => [
      ...["mousemove", "--window", window],
      ...[middle(x, COLUMNS, width), middle(y, ROWS, height)],
    ],
    /** The colour in the middle of a cell. With no window manager, the window is in the corner. */
    colorAt: (picture: Picture, y: number, x: number) =>
      picture.colorAt(middle(y, ROWS, height), middle(x, COLUMNS, width)),
    /** Has the screen drawn afresh from the terminal's cells, which wipes stray pixels. */
    async redraw() {
      await kind.redraw?.(desktop);
      await xdotool("windowunmap", "--sync", window, "windowmap", "--sync", window);
    },
    /** Gives the program an order, and waits until it is done. Gives what it said meanwhile. */
    order(line: string) {
      link?.write(`${line}\n`);
      return hear("done");
    },
  };
}

export type Launched = Awaited<ReturnType<typeof launch>>;
