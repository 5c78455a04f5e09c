import { expect, test } from "vitest";
import { type Launched, launch, program } from "./launch.js";
import { COLUMNS, DISPLAYS, ROWS } from "./terminals.js";
import { MARK_COLUMNS, SAMPLES, WORDS } from "./words.js";

const PROGRAM = program("words.tsx");

/** Selects the whole screen with the mouse, once it starts with `heading`, and gives the words. */
async function wordsOnShow({ desktop, pointAt, xdotool }: Launched, heading: string) {
  let text = "";
  const select = async () => {
    // urxvt takes a move within 50 ms of the press for a shaky hand, and ignores it.
    const press = [...pointAt(ROWS - 1, COLUMNS - 1), "mousedown", 1, "sleep", 0.1];
    await xdotool(...press, ...pointAt(1, 0));
    await xdotool(...pointAt(0, 0), "mouseup", 1);
    text = (await desktop.selection()).replaceAll(" ", "").normalize();
    return text.includes(`${heading}\n`) && text.includes("\nend");
  };
  await desktop.until(select, () => `"${heading}" in ${JSON.stringify(text)}`);
  return text.split(`${heading}\n`)[1].split("\n").slice(0, WORDS.length);
}

test.each(Object.entries(DISPLAYS))(
  "in %s, no letter is lost, and what follows a word is in its place",
  async (_, kind) => {
    const terminal = await launch(kind, PROGRAM);
    const { colorAt, desktop, order } = terminal;
    // Some terminals drop marks from any text, so a word may also be as it is in plain output.
    const plain = await wordsOnShow(terminal, "plain:");
    for (const color of ["red", "green"]) {
      const widths = (await order(color)).map(Number);
      await kind.redraw?.(desktop);
      const misplaced = () => {
        const picture = desktop.picture();
        const isMarked = (row: number, x: number) => colorAt(picture, row + 1, x) === color;
        const ends = widths.map((width) => width + MARK_COLUMNS);
        return SAMPLES.filter((_, i) => !isMarked(i, ends[i] - 1) || isMarked(i, ends[i])).join();
      };
      await desktop.until(
        () => misplaced() === "",
        () => `${color} marks. Out of place: ${misplaced()}`,
      );
      const shown = await wordsOnShow(terminal, `${color}:`);
      for (const [i, word] of WORDS.entries()) {
        const kept = word.normalize().replaceAll(kind.losesMark ?? "", "");
        expect([kept, plain[i]]).toContain(shown[i]);
      }
    }
  },
);
