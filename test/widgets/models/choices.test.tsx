import { useState } from "react";
import { Text } from "react-curses";
import { Checkbox, RadioGroup, Select, Tabs } from "react-curses/widgets";
import { expect, test } from "vitest";
import { highlighted, rowsOf } from "../support.js";
import { aChange, aClick, aKey, aResize, edited, play, World } from "./world.js";

/** Options with a cursor on one, and what the app was last told. */
class Model {
  cursor: string | undefined;
  chosen: string | undefined;
  heard: string | undefined;

  constructor(public names: string[]) {
    this.cursor = names[0];
  }

  readonly hear = (value: string) => {
    this.heard = value;
  };

  /** When the cursor's option goes, the cursor goes to the chosen one, or else to the first. */
  change(edit) {
    this.names = edited(this.names, edit);
    this.cursor =
      [this.cursor, this.chosen].find((name) => this.names.includes(name)) ??
      this.names[0] ??
      this.cursor;
  }

  move(key: string, goesRound: boolean) {
    const { length } = this.names;
    const at = this.names.indexOf(this.cursor);
    const to =
      { up: at - 1, left: at - 1, down: at + 1, right: at + 1, home: 0, end: length - 1 }[key] ??
      at;
    this.cursor = this.names[goesRound ? (to + length) % length : to] ?? this.cursor;
  }
}

test("a Select agrees with a plain model", async () => {
  const keys = aKey("up", "down", "home", "end", "enter");
  await play([keys, keys, aClick, aChange, aResize], 10, async (names, steps) => {
    const model = new Model(names);
    const select = () => (
      <Select options={model.names} visibleOptionCount={3} onChange={model.hear} autoFocus />
    );
    const world = new World(select, 5);
    const { app } = world;
    const look = () => app.lastFrame().match(/[a-z]/g) ?? [];
    for (const step of steps) {
      if (step.type === "change") await world.update(() => model.change(step.edit), step.behind);
      else if (step.type === "resize") await app.resize(step.rows, 70);
      if (model.names.length === 0) continue;
      if (step.type === "key") {
        await app.press(step.name);
        model.move(step.name, false);
      } else if (step.type === "click") {
        model.cursor = look()[step.at % look().length];
        await app.click(model.cursor);
      }
      if (step.type === "click" || step.name === "enter") model.chosen = model.cursor;
      expect(model.names.join("")).toContain(look().join(""));
      expect(/❯ (\w)/.exec(app.lastFrame())?.[1]).toBe(model.cursor);
      expect(/(\w) ✓/.exec(app.lastFrame())?.[1]).toBe(
        look().find((name) => name === model.chosen),
      );
      expect(model.heard).toBe(model.chosen);
    }
  });
});

test("a RadioGroup agrees with a plain model", async () => {
  const keys = aKey("up", "right", "home", "end", "space");
  await play([keys, aClick, aChange, aChange, aResize], 8, async (names, steps) => {
    const model = new Model(names);
    const group = () => (
      <RadioGroup options={model.names} flexDirection="row" onChange={model.hear} autoFocus />
    );
    const world = new World(group, 5);
    const { app } = world;
    for (const step of steps) {
      if (step.type === "change") await world.update(() => model.change(step.edit), step.behind);
      else if (step.type === "resize") await app.resize(step.rows, 70);
      if (model.names.length === 0) continue;
      if (step.type === "key") {
        await app.press(step.name);
        model.move(step.name, true);
        model.chosen = model.cursor;
      } else if (step.type === "click") {
        model.chosen = model.names[step.at % model.names.length];
        await app.click(model.chosen);
      }
      if (model.names.includes(model.chosen)) model.cursor = model.chosen;
      const wanted = model.names.map((name) => `(${name === model.chosen ? "•" : " "}) ${name}`);
      expect(app.lastFrame().match(/\(.\) \w/g)).toEqual(wanted);
      const { y, x } = app.find(model.cursor);
      expect(app.cell(y, x - 3).inverse).toBe(true);
      expect(model.heard).toBe(model.chosen);
    }
  });
});

test.each([false, true])("Tabs agree with a plain model; controlled: %s", async (isControlled) => {
  let mounts = 0;
  const Panel = ({ tab }) => <Text>{`${tab} ${useState(() => ++mounts)[0]}`}</Text>;
  function Parent({ tabs, onChange }) {
    const [value, setValue] = useState(null);
    const change = (next) => [setValue(next), onChange(next)];
    return (
      <Tabs tabs={tabs} value={isControlled ? value : undefined} onChange={change} autoFocus>
        {(tab) => <Panel tab={tab} />}
      </Tabs>
    );
  }
  const keys = aKey("left", "right", "home", "end");
  await play([keys, aClick, aChange, aChange, aResize], 6, async (names, steps) => {
    const model = new Model(names);
    const world = new World(() => <Parent tabs={model.names} onChange={model.hear} />, 5);
    const { app } = world;
    for (const step of steps) {
      const [oldTab, oldMount] = rowsOf(app)[1]?.split(" ") ?? [];
      const oldCursor = model.cursor;
      if (step.type === "change") await world.update(() => model.change(step.edit), step.behind);
      else if (step.type === "resize") await app.resize(step.rows, 70);
      if (model.names.length === 0) continue;
      if (step.type === "key") {
        await app.press(step.name);
        model.move(step.name, true);
      } else if (step.type === "click") {
        model.cursor = model.names[step.at % model.names.length];
        await app.click(model.cursor);
      }
      const [tab, mount] = rowsOf(app)[1].split(" ");
      expect([highlighted(app), tab]).toEqual([[model.cursor], model.cursor]);
      expect(mount === oldMount).toBe(tab === oldTab);
      if (oldCursor !== undefined && model.cursor !== oldCursor) model.chosen = model.cursor;
      expect(model.heard).toBe(model.chosen);
    }
  });
});

test("keyed check boxes keep their ticks", async () => {
  await play([aClick, aChange], 5, async (first, steps) => {
    let names = first;
    let ticks = new Set<string>();
    const world = new World(() => names.map((name) => <Checkbox key={name} label={name} />), 12);
    for (const step of steps) {
      const name = names[step.at % names.length];
      if (step.type === "change") {
        await world.update(() => {
          names = edited(names, step.edit);
        }, step.behind);
        ticks = new Set(names.filter((each) => ticks.has(each)));
      } else if (name !== undefined) {
        await world.app.click(`] ${name}`);
        if (!ticks.delete(name)) ticks.add(name);
      }
      const wanted = names.map((each) => `[${ticks.has(each) ? "x" : " "}] ${each}`);
      expect(world.app.lastFrame()).toBe(wanted.join("\n"));
    }
  });
});
