import fc from "fast-check";
import { useState } from "react";
import { useInput } from "react-curses";
import { render } from "react-curses/testing";
import { Button, Menu, type MenuItem } from "react-curses/widgets";
import { expect, test } from "vitest";
import { highlighted, numbered, rowsOf } from "../support.js";

const ITEMS: MenuItem[] = [
  { label: "Open", value: "open", hint: "^O" },
  { label: "Save", value: "save", isDisabled: true },
  "-",
  { label: "Sort", items: ["name", "size"] },
  "Stop",
];

function mount(items = ITEMS, size = { rows: 10, columns: 30 }) {
  const log: string[] = [];
  function App() {
    const [isOpen, setOpen] = useState(true);
    useInput((_input, key) => void log.push(`app ${key.name}`));
    return (
      <>
        <Button autoFocus label="File" onPress={() => setOpen(true)} />
        <Button label="covered" marginTop={1} onPress={() => log.push("covered")} />
        <Menu
          {...{ items, isOpen }}
          anchor={{ y: 0, x: 0 }}
          onSelect={(value) => log.push(value)}
          onClose={() => setOpen(false)}
        />
      </>
    );
  }
  return { app: render(<App />, size), log };
}

test("the arrows skip what cannot be chosen, go round, and open submenus", async () => {
  const { app, log } = mount();
  await app.press("up", "down", "down", "right", "down");
  expect(rowsOf(app).slice(1)).toEqual([
    "╭──────────╮",
    "│ Open  ^O │",
    "│ Save     │",
    "│──────────│╭──────╮",
    "│ Sort   ▸ ││ name │",
    "│ Stop     ││ size │",
    "╰──────────╯╰──────╯",
  ]);
  await app.press("left", "enter", "escape", "space", "end", "enter");
  expect([log, highlighted(app)]).toEqual([["size"], ["[ File ]"]]);
});

test("a letter goes to the next item that begins with it, and no key reaches the app", async () => {
  const { app, log } = mount();
  await app.press("s", "S", "q", "f5", "enter", "enter", "escape", "q");
  expect(log).toEqual(["Stop", "app q"]);
});

test("the mouse points and chooses, and its click never falls through", async () => {
  const { app, log } = mount();
  await app.hover("Stop");
  await app.click("Save");
  expect(highlighted(app)).toEqual(["Stop"]);
  await app.click("Open");
  await app.click("File");
  await app.click("Sort");
  await app.click("size");
  await app.click("File");
  await app.click(9, 20);
  expect([log, rowsOf(app)]).toEqual([
    ["open", "size"],
    ["[ File ]", "", "[ covered ]"],
  ]);
});

test.each([4, 2, 1])("on a screen of %d rows, every item can be seen and chosen", async (rows) => {
  const { app, log } = mount(numbered(30), { rows, columns: 14 });
  await app.press("pagedown", "end", "up");
  expect(highlighted(app)).toEqual(["item 28"]);
  await app.press("enter");
  expect(log).toEqual(["item 28"]);
});

test("among random keys and changes, the cursor keeps to its item and Enter takes what is lit", async () => {
  const labels = fc.shuffledSubarray([..."abcdefg"]);
  const step = fc.oneof(labels, fc.constantFrom("up", "down"), fc.integer({ min: 3, max: 9 }));
  const property = fc.asyncProperty(fc.array(step, { minLength: 6 }), async (steps) => {
    const chosen: string[] = [];
    let items = [..."abc"];
    let lit: string | undefined = "a";
    const menu = () => <Menu items={items} onSelect={(value) => chosen.push(value)} />;
    const app = render(menu(), { rows: 6, columns: 10 });
    for (const step of steps) {
      if (typeof step === "number") await app.resize(step, 10);
      else if (typeof step === "string") {
        lit = items.at((items.indexOf(lit ?? "") + (step === "up" ? -1 : 1)) % items.length);
        await app.press(step);
      } else {
        items = step;
        app.rerender(menu());
        if (lit === undefined || !items.includes(lit)) [lit] = highlighted(app);
      }
      await app.press("enter");
      expect(lit === undefined).toBe(items.length === 0);
      expect([highlighted(app), chosen.splice(0)]).toEqual(lit ? [[lit], [lit]] : [[], []]);
    }
    app.unmount();
  });
  await fc.assert(property, { seed: 3, numRuns: 15 });
}, 60_000);

test("items that are no items are refused", () => {
  expect(() => render(<Menu items={[{ label: "a" } as never]} />)).toThrow(
    "<Menu> cannot take this array for its items prop",
  );
});
