import { Column, render, Text, Window } from "react-curses";
import { mvwaddstr } from "react-curses/curses";
import { cleanup, render as renderFresh } from "react-curses/testing";
import { afterEach, expect, test } from "vitest";
import { Emulator, XTERM_ENV } from "../../support/emulator.js";
import { type Random, seeded } from "../../support/random.js";
import { screenDifferences } from "../../support/screen-differences.js";
import { cellsOf, type Model, mutate, randomModel, toElement } from "./random-scene.js";

const FIRST_SEED = Number(process.env.FIRST_SEED ?? 0);
const SEEDS = Number(process.env.SEEDS ?? 70);
const SIZE = { rows: 14, columns: 24 };

afterEach(cleanup);

let nextId = -1;
const node = (type: string, props: Model["props"], children: Model["children"] = []): Model => ({
  id: nextId--,
  type,
  props,
  children,
});

function randomRow(random: Random, isAllText: boolean): Model {
  const text = node("Text", { inverse: random.chance(0.1) }, [`${nextId} 日本語 and more`]);
  if (isAllText || random.chance(0.6)) return text;
  return random.pick([
    () => node("HLine", {}),
    () => node("Box", {}, [text]),
    () => node("Row", { backgroundColor: "blue" }, [node("VLine", {}), text]),
    () => randomModel(random, 1, random.pick(["Text", "Row", "Box", "Window"])),
  ])();
}

/** Puts `inner` in a container, perhaps among neighbours. */
function surround(random: Random, inner: Model): Model {
  const neighbours = () =>
    random.pick([
      () => [],
      () => [],
      () => [node("Text", {}, ["界 side"])],
      () => [node(random.pick(["HLine", "VLine"]), { lineStyle: "double" })],
      () => [node("Row", { height: 3 }, [node("HLine", {})])],
      () => [node("Text", { position: "absolute", top: 4, left: 3 }, ["over"])],
      () => [node("Window", { derived: true, y: 3, x: 2 }, ["float"])],
      () => [
        node("Row", { width: 2, overflow: "visible" }, [
          node("Text", { flexShrink: 0, marginTop: 3 }, ["spills over"]),
        ]),
      ],
      () => [randomModel(random, 0, random.pick(["Text", "Box", "Window"]))],
    ])();
  const [type, props] = random.pick<[string, Model["props"]]>([
    ["Column", {}],
    ["Column", { overflow: "visible" }],
    ["Row", {}],
    ["Row", { overflow: "visible" }],
    ["Box", {}],
    ["Box", { flexDirection: "row", borderTop: false, backgroundColor: "red" }],
    ["Window", {}],
    ["Window", { draw: (win: never) => mvwaddstr(win, 4, 0, "drawn under the rows....") }],
    ["Pad", { scrollY: random.int(0, 3) }],
  ]);
  return node(type, { ...FILLS, ...props }, [...neighbours(), inner, ...neighbours()]);
}

const FILLS = { flexGrow: 1, flexBasis: 0 };

function editList(
  model: Model,
  id: number,
  edit: (rows: Model["children"]) => Model["children"],
): Model {
  const children =
    model.id === id
      ? edit(model.children)
      : model.children.map((child) =>
          typeof child === "string" ? child : editList(child, id, edit),
        );
  const isSame =
    children.length === model.children.length &&
    children.every((child, at) => child === model.children[at]);
  return isSame ? model : { ...model, children };
}

test("rows that scroll with their cells look as a first render has them", async () => {
  let scrolls = 0;
  for (let seed = FIRST_SEED; seed < FIRST_SEED + SEEDS; seed++) {
    const random = seeded(seed);
    const isAllText = random.chance(0.5);
    const rows = (length: number) => Array.from({ length }, () => randomRow(random, isAllText));
    const props = random.pick([{}, {}, { gap: 1 }, { height: 9, flexGrow: 0, flexBasis: "auto" }]);
    const list = node(
      random.pick(["Column", "Box"]),
      { ...FILLS, ...props },
      rows(random.int(4, 18)),
    );
    let model = list;
    for (let depth = random.int(0, 3); depth > 0; depth--) model = surround(random, model);
    const emulator = new Emulator(SIZE.rows, SIZE.columns);
    const app = render(toElement(model), {
      stdin: emulator.stdin,
      stdout: emulator.stdout,
      env: XTERM_ENV,
    });
    for (let step = 0; step < 10; step++) {
      for (let commits = random.int(1, 2); commits > 0; commits--) {
        const count = random.int(1, 2);
        model = editList(model, list.id, (old) =>
          random.pick([
            () => [...old.slice(count), ...rows(count)],
            () => [...rows(count), ...old.slice(0, -count)],
            () => old.toSpliced(random.int(0, 4), random.int(0, 2), ...rows(count)),
          ])(),
        );
        if (random.chance(0.25)) model = mutate(random, model);
        app.rerender(toElement(model));
      }
      await Promise.resolve();
      const fresh = renderFresh(toElement(model), SIZE);
      expect(cellsOf(app.screen), `seed ${seed}, step ${step}`).toEqual(cellsOf(fresh.screen));
      fresh.unmount();
    }
    expect(await screenDifferences(emulator, app.screen), `seed ${seed}`).toEqual([]);
    for (const win of app.screen.windows) scrolls += win.sweepCount;
    app.unmount();
  }
  expect(scrolls).toBeGreaterThan(SEEDS * 2);
});

test("what the program draws among rows that scroll does not go along with them", () => {
  const log = (top: number) => (
    <Column flexGrow={1}>
      {Array.from({ length: 8 }, (_, y) => top + y).map((line) => (
        <Text key={line}>line {line}</Text>
      ))}
    </Column>
  );
  const app = renderFresh(log(0), { rows: 8, columns: 12 });
  for (let top = 1; top < 6; top++) {
    if (top >= 3) mvwaddstr(app.screen.stdscr, 4, 10, "x");
    app.rerender(log(top));
    expect(app.lastFrame()).toBe(Array.from({ length: 8 }, (_, y) => `line ${top + y}`).join("\n"));
  }
});

test("what `draw` put under rows that scroll stays where it is", () => {
  const draw = (win: never) => mvwaddstr(win, 3, 8, "x");
  const lines = (top: number) => Array.from({ length: 8 }, (_, y) => `line ${top + y}`);
  const log = (top: number) => (
    <Window flexGrow={1} draw={draw}>
      {lines(top).map((line) => (
        <Text key={line}>{line}</Text>
      ))}
    </Window>
  );
  const app = renderFresh(log(0), { rows: 8, columns: 12 });
  for (let top = 1; top < 5; top++) {
    app.rerender(log(top));
    expect(app.lastFrame()).toBe(
      lines(top)
        .with(3, `line ${top + 3}  x`)
        .join("\n"),
    );
  }
});
