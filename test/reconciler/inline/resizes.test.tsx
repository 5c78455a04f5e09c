import { Box, HLine, Text } from "react-curses";
import { describe, expect, test } from "vitest";
import { Emulator } from "../../support/emulator.js";
import { CuttingEmulator, RESIZING_TERMINALS } from "../../support/resizing-emulators.js";
import { mountInline, numbered } from "./mount.js";

const EARLIER = numbered(40, "old");

function Frame({ rows = 2, caretY = -1 }) {
  return (
    <Box title="LIVE">
      {numbered(rows).map((line, y) => (
        <Text key={line} cursor={y === caretY ? { y: 0, x: 3 } : undefined}>
          {line}
        </Text>
      ))}
    </Box>
  );
}

function belowEarlierOutput(emulator: Emulator) {
  emulator.stdout.write(`$ app\n${EARLIER.join("\n")}\n`);
  return emulator;
}

describe.each(RESIZING_TERMINALS)("on $name", ({ Terminal, env }) => {
  test.each([
    [2, -1],
    [2, 0],
    [6, 2],
    [9, 8],
  ])(
    "a drag leaves one copy of a box of %i rows with the caret on row %i",
    async (rows, caretY) => {
      const emulator = belowEarlierOutput(new Terminal(24, 80));
      const app = mountInline(<Frame rows={rows} caretY={caretY} />, { env }, emulator);
      const widths = Array.from({ length: 12 }, (_, step) => 78 - 3 * step);
      for (const columns of [...widths, 60, 80, ...widths.slice(0, 5)])
        await emulator.resize(24, columns);
      const filled = (await app.transcript()).filter(Boolean);
      expect(filled.slice(0, -rows - 2)).toEqual([...EARLIER, "$ app"]);
      expect(filled.at(-rows - 2)).toContain("LIVE");
    },
  );
});

test.each([
  ["xterm, over ssh", "\x1bP>|XTerm(379)\x1b\\\x1b[?64c"],
  ["a terminal that we do not know", "\x1b[>0;136;0c\x1b[?6c"],
])("nothing is erased on %s, which cuts its rows", async (_name, answers) => {
  const emulator = belowEarlierOutput(new CuttingEmulator(24, 80));
  const app = mountInline(<Frame />, {}, emulator);
  emulator.stdin.write(answers);
  await emulator.resize(24, 48);
  expect((await app.transcript()).slice(0, -4)).toEqual([...EARLIER, "$ app"]);
});

test("a frame that reaches xterm after it has narrowed again leaves nothing behind", async () => {
  const emulator = belowEarlierOutput(new CuttingEmulator(24, 80));
  const app = mountInline(<Frame />, {}, emulator);
  emulator.stdin.write("\x1bP>|XTerm(379)\x1b\\\x1b[?64c");
  await emulator.resizeUnseen(24, 48);
  app.rerender(<Frame rows={3} />);
  await emulator.settled();
  emulator.announceSize();
  expect((await app.transcript()).slice(0, -5)).toEqual([...EARLIER, "$ app"]);
  expect(emulator.xterm.modes.wraparoundMode).toBe(true);
});

test.each([
  ["has room", 1000],
  ["is full", 10],
])(
  "in xterm.js, whose scrollback %s, a short row with the caret erases nothing",
  async (_, room) => {
    for (const rulesBelow of [1, 2, 3, 4]) {
      const emulator = new Emulator(24, 80);
      emulator.xterm.options.scrollback = room;
      mountInline(
        <>
          <HLine />
          <Text cursor={{ y: 0, x: 2 }}>ask</Text>
          {numbered(rulesBelow).map((key) => (
            <HLine key={key} />
          ))}
        </>,
        {},
        belowEarlierOutput(emulator),
      );
      await emulator.resize(24, 60);
      await emulator.settled();
      const rule = "─".repeat(60);
      const expected = ["old 39", "$ app", rule, "ask", ...Array(rulesBelow).fill(rule)];
      expect(emulator.lines().slice(-expected.length)).toEqual(expected);
    }
  },
);
