import type { ReactNode } from "react";
import { Box, Column, Pad, Text, textWidth, Window } from "react-curses";
import { waddstr } from "react-curses/curses";
import { describe, expect, test } from "vitest";
import { Emulator, XTERM_ENV } from "../../support/emulator.js";
import { mount } from "../app/mount.js";

test.each([
  ["हिन्दी", 5],
  ["राष्ट्रीय", 7],
  ["ஸ்ரீலங்கா", 6],
])("%s keeps every letter, in %d columns", async (word, columns) => {
  const { shown } = mount(
    <Box borderStyle="ascii" width={columns + 2}>
      {word}
    </Box>,
  );
  expect(textWidth(word)).toBe(columns);
  expect((await shown())[1].replaceAll(" ", "")).toBe(`|${word}|`);
});

describe("on a terminal that draws ambiguous characters wide", () => {
  /** Gives a function that shows `node`, once the terminal's answers have been acted on. */
  function open(node: ReactNode, { answers = true, env = {}, inline = false } = {}) {
    const emulator = new Emulator(6, 14, { answers });
    const widthOf = (code: number) => (/[①-⑳α-ω…─-╿]/.test(String.fromCodePoint(code)) ? 2 : 1);
    const { unicode } = emulator.xterm;
    unicode.register({ version: "wide", wcwidth: widthOf, charProperties: (c) => widthOf(c) << 1 });
    unicode.activeVersion = "wide";
    const { app, shown } = mount(node, { env: { ...XTERM_ENV, ...env }, inline }, emulator);
    return async (next = node) => {
      await shown();
      await shown();
      app.rerender(next);
      return shown();
    };
  }

  const counter = (count: number) => <Box height={3}>①②α n {count}</Box>;

  test.each([
    ["the probe", {}],
    ["the probe below a prompt", { inline: true, env: { LANG: "ja_JP.UTF-8" } }],
    ["AMBIGUOUS_WIDTH", { answers: false, env: { AMBIGUOUS_WIDTH: "2" } }],
  ])("%s gives them two cells, and lines become ASCII", async (_, options) => {
    const show = open(counter(1), options);
    expect(await show()).toEqual(["+------------+", "|①②α n 1  |", "+------------+"]);
    expect((await show(counter(2)))[1]).toBe("|①②α n 2  |");
  });

  test("AMBIGUOUS_WIDTH beats the probe", async () => {
    await open("①", { env: { AMBIGUOUS_WIDTH: "1" } })();
    expect(textWidth("①")).toBe(1);
  });

  test("pads, titles and what `draw` wrote are laid out again", async () => {
    const show = open(
      <Column>
        <Pad height={2}>
          <Text wrap="wrap">①②③④ ⑤⑥⑦⑧</Text>
        </Pad>
        <Window height={1} draw={(win) => waddstr(win, "αβγ.")} />
        <Box title="αβ" height={2} />
      </Column>,
    );
    const lines = await show();
    expect(lines.slice(0, 3)).toEqual(["①②③④ ⑤⑥", "⑦⑧", "αβγ."]);
    expect(lines[3]).toMatch(/^\+.*αβ.*\+$/);
  });

  test("text that is cut short ends in a narrow ellipsis", async () => {
    const show = open(<Text wrap="truncate-middle">abcdefghijklmnopqrstuvwxyz</Text>);
    expect((await show())[0]).toMatch(/^a\w+⋯\w+z$/);
  });

  test("a terminal that does not answer in a Japanese locale keeps the rest in place", async () => {
    const show = open(counter(1), { answers: false, env: { LANG: "ja_JP.UTF-8" } });
    expect((await show(counter(2)))[1]).toContain("n 2");
  });
});
