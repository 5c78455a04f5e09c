import type { ReactNode } from "react";
import { type KeyBinding, useKeys } from "react-curses";
import { render } from "react-curses/testing";
import { Button, CommandPalette, KeyHints } from "react-curses/widgets";
import { expect, test, vi } from "vitest";
import { highlighted, numbered, rowsOf } from "../support.js";

function Scope({ bindings, children }: { bindings: KeyBinding[]; children?: ReactNode }) {
  useKeys(bindings);
  return children;
}

function fixture() {
  const log: string[] = [];
  const bind = (title: string, keys?: string) => ({ title, keys, run: () => log.push(title) });
  const tree = (palette: ReactNode, more: string[] = []) => (
    <Scope bindings={[...more.map((title) => bind(title)), bind("Quit", "q"), bind("Reload all")]}>
      <Scope bindings={[bind("Stage file", "s")]}>
        <Button autoFocus label="files" />
      </Scope>
      <Scope bindings={[bind("Merge", "m")]}>
        <Button label="branches" />
      </Scope>
      <KeyHints />
      {palette}
    </Scope>
  );
  return { log, tree };
}

test("it lists what was active, runs a match, and gives the focus back", async () => {
  const { log, tree } = fixture();
  const app = render(tree(<CommandPalette keys="ctrl+p" />), { rows: 8, columns: 40 });
  expect(rowsOf(app)[2]).toBe("s Stage file  ctrl+p commands  q Quit");
  await app.press("ctrl+p");
  expect(rowsOf(app)).toEqual([
    "╭──────────────────────────────────────╮",
    "│ ❯ Type a command                     │",
    "├──────────────────────────────────────┤",
    "│ Stage file                         s │",
    "│ Quit                               q │",
    "│ Reload all                           │",
    "╰──────────────────────────────────────╯",
  ]);
  await app.type("qq\n");
  expect(app.lastFrame()).toContain("No match");
  await app.press("escape");
  app.stdin.write("\x10rl\rs\t\x10");
  await app.settle();
  await app.click("Merge");
  expect([log, highlighted(app)]).toEqual([
    ["Reload all", "Stage file", "Merge"],
    ["[ branches ]"],
  ]);
});

test("open from the start, it follows the map as that changes", async () => {
  const { log, tree } = fixture();
  const onClose = vi.fn();
  const palette = <CommandPalette onClose={onClose} />;
  const app = render(tree(palette));
  await app.type("i");
  await app.press("backspace", "up");
  app.rerender(tree(palette, numbered(30)));
  await app.press("enter");
  expect([log, onClose.mock.calls.length]).toEqual([["Reload all"], 1]);
});

test.each([5, 3, 2])("on %d rows it shows its field and the current command", async (rows) => {
  const app = render(fixture().tree(<CommandPalette />), { rows, columns: 16 });
  await app.press("l", "down");
  expect([app.find("❯ l") !== null, highlighted(app).length]).toEqual([true, 1]);
});
