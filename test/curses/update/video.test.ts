import { expect, it } from "vitest";
import * as c from "../../../src/curses/index.js";
import { rig } from "./rig.js";

function started() {
  const made = rig();
  made.frame();
  c.init_pair(1, c.COLOR_RED, c.COLOR_BLUE);
  return { ...made, sent: () => made.emulator.writes.at(-1) };
}

it("mvcur moves at once, from where it is told the cursor is", () => {
  const { sent } = started();
  expect(c.mvcur(-1, -1, 3, 4)).toBe(c.OK);
  expect(sent()).toBe("\x1b[4;5H");
  c.mvcur(3, 4, 3, 3);
  expect(sent()).toBe("\b");
  c.mvcur(-1, -1, 1, 45);
  expect(sent()).toBe("\x1b[3;6H");
});

it("vidattr and vid_attr set the look at once", () => {
  const { sent } = started();
  expect(c.vidattr(c.A_BOLD | c.COLOR_PAIR(1))).toBe(c.OK);
  expect(sent()).toBe("\x1b[0;1;31;44m");
  c.vid_attr(c.A_UNDERLINE | c.A_ALTCHARSET, 1);
  expect(sent()).toBe("\x1b[0;4;31;44m\x1b(0");
});

it("vidputs and vid_puts hand the bytes over instead", () => {
  const { emulator } = started();
  const bytes: number[] = [];
  c.vidputs(c.A_REVERSE, (byte) => bytes.push(byte));
  c.vid_puts(c.A_NORMAL, 1, null, (byte) => bytes.push(byte));
  expect(Buffer.from(bytes).toString()).toBe("\x1b[0;7m\x1b[0;31;44m");
  expect(emulator.writes).toHaveLength(1);
});

it("the next update is right whatever they did", async () => {
  const { put, frame, differences } = started();
  c.mvcur(0, 0, 5, 5);
  c.vidattr(c.A_REVERSE | c.A_ALTCHARSET);
  put(0, 0, "plain text");
  frame();
  expect(await differences()).toEqual([]);
});

it("they refuse bad arguments", () => {
  started();
  const results = [
    c.mvcur(0, 0, -1, 0),
    c.mvcur(Number.NaN, 0, 1, 1),
    c.mvcur(0, 0, 0.5, 0),
    c.vidattr(Number.NaN),
    c.vid_attr(0, -1),
    c.vidputs(0, null as never),
  ];
  expect(results).toEqual(results.map(() => c.ERR));
});
