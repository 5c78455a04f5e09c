import { describe, expect, it } from "vitest";
import { seeded } from "../../support/random.js";
import { randomProgram } from "./random-program.js";
import { type RigOptions, rig } from "./rig.js";

/** Set `UPDATER_PROGRAMS` for a longer run. */
const PROGRAMS = Number(process.env.UPDATER_PROGRAMS ?? 8);
const FRAMES = 25;

async function check(seed: number, options: RigOptions): Promise<void> {
  const random = seeded(seed);
  const size = random.chance(0.1)
    ? [random.int(1, 3), random.int(2, 5)]
    : [random.int(6, 14), random.int(20, 60)];
  const { emulator, screen, frame, differences } = rig({
    rows: size[0],
    columns: size[1],
    ...options,
  });
  if (random.chance(0.3)) screen.terminal.features.lineFeedReturns = undefined;
  const step = randomProgram(screen, random);
  for (let index = 0; index < FRAMES; index++) {
    step();
    const writes = emulator.writes.length;
    const context = `seed ${seed}, frame ${index}: ${JSON.stringify(frame())}`;
    expect(emulator.writes.length - writes, context).toBeLessThanOrEqual(1);
    expect(await differences(), context).toEqual([]);
    const { leaveOk, cursorY, cursorX } = screen.newscr;
    if (!leaveOk) expect(emulator.cursor(), context).toEqual([cursorY, cursorX]);
  }
}

const EVERY_FEATURE = {
  colors: 2 ** 24,
  leftRightMargins: true,
  repeat: true,
  wideEmoji: true,
  links: true,
  strikethrough: true,
};
const without = (...names: string[]): RigOptions => ({
  editEntry: (entry) => {
    for (const name of names) entry.strings.delete(name);
  },
});

const TERMINALS: Record<string, RigOptions> = {
  "xterm-256color": {},
  "xterm-256color with every feature": { features: EVERY_FEATURE },
  "tmux-256color": { env: { TERM: "tmux-256color" } },
  screen: { env: { TERM: "screen" } },
  linux: { env: { TERM: "linux" } },
  vt100: { env: { TERM: "vt100" } },
  "no regions": without("csr"),
  "no erasing or editing": without(
    "el",
    "el1",
    "ed",
    "ech",
    "ich",
    "dch",
    "il",
    "dl",
    "il1",
    "dl1",
    "dch1",
    "clear",
  ),
  "no cursor addressing": without("cup", "vpa", "hpa", "cuf", "cub", "cuu", "cud"),
};

describe.each(Object.entries(TERMINALS))("random programs on %s", (name, options) => {
  it.each([true, false])("show exactly curscr and newscr, with ONLCR %s", async (onlcr) => {
    const first = Object.keys(TERMINALS).indexOf(name) * 2e6 + (onlcr ? 1e6 : 0);
    for (let seed = first; seed < first + PROGRAMS; seed++)
      await check(seed, { ...options, onlcr });
  });
});
