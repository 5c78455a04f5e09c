import { cleanup, type TestInstance } from "react-curses/testing";
import { afterEach } from "vitest";

afterEach(cleanup);

/** The screen as rows of text. */
export const rowsOf = (app: TestInstance): string[] => app.lastFrame().split("\n");

/** The text of the cells in reverse video, one entry for each row that has some. */
export function highlighted(app: TestInstance): string[] {
  const { lines, columns } = app.screen;
  return Array.from({ length: lines }, (_, y) =>
    Array.from({ length: columns }, (_, x) => app.cell(y, x))
      .filter((cell) => cell.inverse)
      .map((cell) => cell.text)
      .join(""),
  )
    .filter((text) => text !== "")
    .map((text) => text.trim());
}

export const numbered = (count: number): string[] =>
  Array.from({ length: count }, (_, index) => `item ${index}`);

/** Items that are made on demand, and count how often that happens. */
export function countedItems<Item>(length: number, make: (index: number) => Item) {
  const items = {
    length,
    reads: 0,
    at(index: number) {
      items.reads++;
      return make(index);
    },
  };
  return items;
}
