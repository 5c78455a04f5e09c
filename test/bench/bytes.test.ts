import { expect, test } from "vitest";
import { kit } from "../../bench/renderers/react-curses-kit.js";
import { COLUMNS, ROWS, SCENES } from "../../bench/scenes/content.js";
import { findFault } from "../../bench/scenes/expected.js";
import { createScene } from "../../bench/scenes/trees.js";
import { renderOnEmulator } from "../support/app.js";
import { Emulator, XTERM_ENV } from "../support/emulator.js";
import { addLeftRightMargins } from "../support/margins.js";

/** Enough for the select scene to start scrolling. */
const FRAMES = 60;

/** The bytes of that many frames after the first. A change that saves some lowers these. */
const BYTES = {
  counter: 845,
  scroll: 5461,
  table: 453_240,
  popup: 14_164,
  select: 7850,
  pad: 5461,
  panes: 6939,
  wide: 1_114_555,
  marks: 798_840,
};

test.for(SCENES)("the %s scene is right, in a known number of bytes", async (name) => {
  const emulator = new Emulator(ROWS, COLUMNS, { answers: true });
  addLeftRightMargins(emulator.xterm);
  const scene = createScene(name, kit);
  const sizes: number[] = [];
  const env = { ...XTERM_ENV, COLORTERM: "truecolor" };
  renderOnEmulator(scene.element, { env, onFrame: ({ bytes }) => sizes.push(bytes) }, emulator);
  // Once for the queries to arrive, and once for their replies.
  await emulator.settled();
  await emulator.settled();
  sizes.length = 0;
  for (let frame = 1; frame <= FRAMES; frame++) {
    scene.show(frame);
    do await emulator.settled();
    while (sizes.length < frame);
    await emulator.settled();
    expect(findFault(emulator, name, frame)).toBeUndefined();
  }
  expect(sizes.reduce((sum, bytes) => sum + bytes)).toBe(BYTES[name]);
});
