import type { ReactNode } from "react";
import { renderToString } from "react-curses";
import type { TestInstance } from "react-curses/testing";

export const shown = (node: ReactNode, columns = 40) => renderToString(node, { columns }).trimEnd();

/** The cell where a text starts. */
export function cellAt(app: TestInstance, text: string) {
  const place = app.find(text);
  if (place === null) throw new Error(`No "${text}" in:\n${app.lastFrame()}`);
  return app.cell(place.y, place.x);
}

/** Every cell of the rows that show anything. */
export function allCells(app: TestInstance, columns: number) {
  const rows = app.lastFrame().split("\n");
  return rows.map((_, y) =>
    Array.from({ length: columns }, (_, x) => JSON.stringify(app.cell(y, x))).join(""),
  );
}
