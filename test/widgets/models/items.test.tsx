import fc from "fast-check";
import { startTransition, useState } from "react";
import { Text } from "react-curses";
import { List, Table } from "react-curses/widgets";
import { expect, test } from "vitest";
import { highlighted, rowsOf } from "../support.js";
import { aChange, aClick, aKey, aResize, edited, NAMES, play, World } from "./world.js";

const clamp = (row: number, count: number) => Math.max(0, Math.min(row, count - 1));

/** What the user knows: a list of names, a cursor on one of them, and marks on some. */
class Model {
  cursor: string | undefined;
  marks = new Set<string>();
  direction: "asc" | "desc" | undefined;
  /** How things stood when there last were any names. */
  private last: { names: string[]; rows: string[]; marks: string[] };

  constructor(
    public names: string[],
    private readonly hasItemKey: boolean,
  ) {
    this.cursor = names[0];
    this.last = { names, rows: names, marks: [] };
  }

  get rows() {
    if (!this.direction) return this.names;
    return this.direction === "asc" ? this.names.toSorted() : this.names.toSorted().reverse();
  }

  moveBy(rows: number) {
    const row = this.rows.indexOf(this.cursor);
    if (row >= 0) this.cursor = this.rows[clamp(row + rows, this.rows.length)];
  }

  toggle() {
    if (this.names.length > 0 && !this.marks.delete(this.cursor)) this.marks.add(this.cursor);
  }

  change(names: string[]) {
    if (this.names.length > 0)
      this.last = { names: this.names, rows: this.rows, marks: [...this.marks] };
    const old = this.last.names;
    const keepsIndexes = !this.hasItemKey && !old.some((name) => names.includes(name));
    const heirOf = (name: string) =>
      keepsIndexes ? names[old.indexOf(name)] : names.find((each) => each === name);
    const marks = this.last.marks.map((name) => (this.names.length > 0 ? heirOf(name) : name));
    this.names = names;
    this.marks = new Set(marks.filter((name) => names.includes(name)));
    if (names.length === 0) return;
    if (old.length === 0) this.cursor = names[0];
    else
      this.cursor =
        heirOf(this.cursor) ?? this.rows[clamp(this.last.rows.indexOf(this.cursor), names.length)];
  }
}

let mounts = 0;
function Cell({ name }: { name: string }) {
  const [mount] = useState(() => ++mounts);
  return <Text>{`${name}:${mount}`}</Text>;
}

const COLUMNS = [{ key: "name", width: 12, render: ({ name }) => <Cell name={name} /> }];
const OBJECTS = new Map(NAMES.map((name) => [name, { name }]));

function Items({
  isTable,
  isControlled,
  later = (act) => act(),
  onChange,
  onMarkedChange,
  ...rest
}) {
  const [value, setValue] = useState(0);
  const [marked, setMarked] = useState([]);
  const props = {
    ...rest,
    ...(isControlled ? { value, marked } : { defaultValue: 0 }),
    onChange: (index, item) => [later(() => setValue(index)), onChange(index, item)],
    onMarkedChange: (indexes) => [later(() => setMarked(indexes)), onMarkedChange(indexes)],
  };
  return isTable ? (
    <Table {...props} columns={COLUMNS} multiple autoFocus />
  ) : (
    <List {...props} renderItem={({ name }) => <Cell name={name} />} multiple autoFocus />
  );
}

const STEPS = [
  aKey("up", "down", "pageup", "pagedown", "home", "end"),
  aKey("space", "space", "enter", "!"),
  aClick,
  aChange,
  aChange,
  fc.oneof(aResize, fc.record({ type: fc.constant("wheel"), turn: fc.constantFrom(1, -1) })),
];

test.each([
  { isTable: false, hasItemKey: false, isControlled: false },
  { isTable: false, hasItemKey: true, isControlled: true },
  { isTable: true, hasItemKey: true, isControlled: false },
  { isTable: true, hasItemKey: true, isControlled: true },
  { isTable: false, hasItemKey: true, isControlled: true, later: startTransition },
])("a list or a table agrees with a plain model: %o", async ({ hasItemKey, ...variant }) => {
  await play(STEPS, 8, async (names, steps) => {
    const model = new Model(names, hasItemKey);
    const heard = { index: 0, name: names[0], marks: [], selected: undefined };
    const widget = () => (
      <Items
        {...variant}
        items={model.names.map((name) => (hasItemKey ? { name } : OBJECTS.get(name)))}
        itemKey={hasItemKey ? ({ name }) => name : undefined}
        onChange={(index, { name }) => Object.assign(heard, { index, name })}
        onMarkedChange={(marks) => Object.assign(heard, { marks })}
        onSelect={({ name }, index) => Object.assign(heard, { selected: [name, index] })}
      />
    );
    const world = new World(widget, 5);
    const { app } = world;
    const look = () =>
      rowsOf(app).flatMap((row) => {
        const [, mark, name, mount] = /^\[(.)\] (\w):(\d+)/.exec(row) ?? [];
        return name ? [{ name, mount, isMarked: mark === "x" }] : [];
      });
    let room = 5 - Number(variant.isTable);

    for (const step of steps) {
      const before = look();
      const oldRows = model.rows;
      const oldCursor = model.cursor;
      let showsCursor = before.some(({ name }) => name === oldCursor);
      if (step.type === "key") {
        await app.press(step.name);
        const rows = { up: -1, down: 1, pageup: -room, pagedown: room, home: -99, end: 99 }[
          step.name
        ];
        if (rows) model.moveBy(rows);
        showsCursor ||= rows !== undefined;
        if (step.name === "space") model.toggle();
        if (step.name === "enter" && oldRows.length > 0)
          expect(heard.selected).toEqual([model.cursor, model.names.indexOf(model.cursor)]);
        if (step.name === "!" && variant.isTable)
          model.direction = model.direction === "asc" ? "desc" : "asc";
      } else if (step.type === "click" && before.length > 0) {
        const row = step.at % before.length;
        await app.click(row + Number(variant.isTable), 1);
        model.cursor = before[row].name;
        model.toggle();
      } else if (step.type === "change") {
        await world.update(() => model.change(edited(model.names, step.edit)), step.behind);
        // A list that was empty from the start says nothing of its first item, as at mounting.
        if (oldCursor === undefined) heard.name = model.cursor;
      } else if (step.type === "resize") {
        await app.resize(step.rows, 70);
        room = step.rows - Number(variant.isTable);
      } else if (step.type === "wheel") {
        await app.wheel(1, 1, step.turn);
        showsCursor = false;
      }

      const shown = look();
      const top = model.rows.indexOf(shown[0]?.name);
      expect(shown.map(({ name }) => name)).toEqual(model.rows.slice(top, top + room));
      expect(shown).toHaveLength(Math.min(room, model.rows.length));
      for (const { name, mount, isMarked } of shown) {
        expect(isMarked).toBe(model.marks.has(name));
        const old = before.find((row) => row.name === name);
        if (old) expect(mount).toBe(old.mount);
        else if (hasItemKey) expect(before.map((row) => row.mount)).not.toContain(mount);
      }
      expect(heard.marks.map((index) => model.names[index]).sort()).toEqual(
        [...model.marks].sort(),
      );
      if (shown.length === 0) continue;
      expect([heard.name, model.names[heard.index]]).toEqual([model.cursor, model.cursor]);
      if (showsCursor || shown.some(({ name }) => name === model.cursor))
        expect(highlighted(app).join()).toContain(`] ${model.cursor}:`);

      // Once scrolled, the view stays for as long as its rows are still side by side.
      const seen = before.map(({ name }) => name).join("");
      const isIntact = model.rows.join("").includes(seen) && model.cursor === oldCursor;
      if (step.type === "change" && oldRows.indexOf(seen[0]) > 0 && isIntact)
        expect(shown.map(({ name }) => name).join("")).toBe(seen);
    }
  });
});
