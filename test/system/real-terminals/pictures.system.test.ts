import { execFileSync } from "node:child_process";
import { test } from "vitest";
import { launch, program } from "./launch.js";
import { ROWS, TERMINALS, XTERM_WITH_SIXEL } from "./terminals.js";

const PICTURES = program("pictures.tsx");
const [major, minor] = execFileSync("kitty", ["--version"]).toString().match(/\d+/g) ?? [];
const hasPlaceholders = Number(major) > 0 || Number(minor) >= 28;
/** From the middle of a cell to each pixel in its left half. Terminals' borders differ by one. */
const TO_STRIPE = [-1, -2, -3, -4].map((eighths) => eighths / 8);

test.each([
  ["kitty", hasPlaceholders ? "kitty" : "blocks", TERMINALS.kitty],
  ["xterm -ti vt340", "sixel", XTERM_WITH_SIXEL],
  ["xterm", "blocks", TERMINALS.xterm],
  ["tmux", "blocks", TERMINALS.tmux],
])("in %s, a picture by %s scrolls, lies under a dialog and goes", async (_, method, kind) => {
  const { desktop, order, colorAt, redraw } = await launch(kind, PICTURES);
  /** A letter for each row of a column: red or green, and a capital if its stripe shows. */
  const column = (x: number) => {
    const picture = desktop.picture();
    return Array.from({ length: ROWS }, (_, y) => {
      const [color, ...others] = [0, ...TO_STRIPE].map((by) => colorAt(picture, y, x + by));
      if (color === undefined) return " ";
      return others.some((other) => other && other !== color) ? color[0].toUpperCase() : color[0];
    })
      .join("")
      .trimEnd();
  };
  const shows = async (x: number, rows: string, isDetailed = method !== "blocks") => {
    const expected = isDetailed ? rows : rows.toLowerCase();
    const look = () =>
      desktop.until(
        () => column(x) === expected,
        () => `"${expected}" in column ${x}, which has "${column(x)}"`,
      );
    await look();
    // A terminal may keep more, or less, than it shows.
    await redraw();
    await look();
  };

  await desktop.until(async () => (await order("method"))[0] === method, method);
  await shows(15, "     RRRRRRRRRR");
  await order("dialog");
  await shows(15, "     RRR   RRRR", method === "kitty");
  await order("picture");
  await shows(38, "     GGGGGGGGGG");
  for (let turn = 0; turn < 20; turn++) await order(`${turn % 2}`);
  await order("7");
  await shows(38, " GGGGGGG");
  await order("none");
  await shows(38, "");
  await desktop.until(() => /^ gg$/i.test(column(57)), "the other picture");
  await order("picture");
  await order("exit");
  await shows(15, "");
  await shows(57, "");
});
