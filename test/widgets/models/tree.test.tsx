import { Tree } from "react-curses/widgets";
import { expect, test } from "vitest";
import { highlighted, rowsOf } from "../support.js";
import { aChange, aClick, aKey, aResize, edited, play, World } from "./world.js";

/** Every root is a branch with one leaf: "a" holds "A". */
const nodeOf = (name: string) => ({
  label: name,
  value: name,
  children: [{ label: name.toUpperCase(), value: name.toUpperCase() }],
});
const STEPS = [
  aKey("up", "down", "home", "end"),
  aKey("left", "right", "space"),
  aClick,
  aChange,
  aResize,
];

test("a tree agrees with a plain model", async () => {
  await play(STEPS, 10, async (first, steps) => {
    let names = first;
    let cursor = names[0];
    let heard = cursor;
    let lastRow = 0;
    const open = new Set<string>();
    const rows = () =>
      names.flatMap((name) => (open.has(name) ? [name, name.toUpperCase()] : name));
    const onChange = (value: string) => {
      heard = value;
    };
    const world = new World(
      () => <Tree items={names.map(nodeOf)} onChange={onChange} autoFocus />,
      5,
    );
    const { app } = world;
    const look = () => rowsOf(app).join("").match(/[a-z]/gi) ?? [];
    const goTo = (row: number) => {
      cursor = rows()[Math.max(0, Math.min(row, rows().length - 1))];
    };

    for (const step of steps) {
      if (step.type === "change") {
        await world.update(() => {
          names = edited(names, step.edit);
        }, step.behind);
        if (cursor === undefined) heard = names[0];
        if (names.length > 0 && !rows().includes(cursor)) goTo(lastRow);
      } else if (step.type === "resize") {
        await app.resize(step.rows, 70);
      } else if (step.type === "click" && names.length > 0) {
        const row = step.at % look().length;
        cursor = look()[row];
        await app.click(row, 0);
        if (names.includes(cursor) && !open.delete(cursor)) open.add(cursor);
      } else if (step.type === "key" && names.length > 0) {
        await app.press(step.name);
        const isBranch = names.includes(cursor);
        const by = { up: -1, down: 1, home: -99, end: 99 }[step.name];
        if (by) goTo(lastRow + by);
        else if (!isBranch) goTo(step.name === "left" ? lastRow - 1 : lastRow);
        else if (step.name === "left") open.delete(cursor);
        else if (!open.has(cursor)) open.add(cursor);
        else if (step.name === "right") goTo(lastRow + 1);
        else open.delete(cursor);
      }
      expect(rows().join("")).toContain(look().join(""));
      expect(look()).toHaveLength(Math.min(rows().length, app.screen.lines));
      if (names.length === 0) continue;
      lastRow = rows().indexOf(cursor);
      expect([highlighted(app).join().at(-1), heard]).toEqual([cursor, cursor]);
    }
  });
});
