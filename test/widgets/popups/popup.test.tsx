import fc from "fast-check";
import { createRef } from "react";
import { type ElementHandle, Pad, Text, useInput } from "react-curses";
import { render } from "react-curses/testing";
import { Button, Dialog, type Placement, Popup, TextInput } from "react-curses/widgets";
import { expect, test, vi } from "vitest";
import { numbered, rowsOf } from "../support.js";

const bare = { borderStyle: "none", padding: 0 } as const;

test.each<[Placement | undefined, number, number, number, number]>([
  [undefined, 3, 8, 4, 8],
  ["top-end", 3, 8, 1, 10],
  ["bottom-center", 3, 8, 4, 9],
  ["right", 3, 8, 3, 14],
  ["left-end", 3, 8, 2, 4],
  ["bottom", 6, 18, 4, 16],
  ["top", 1, 0, 2, 0],
  ["right", 7, 12, 6, 8],
  ["left", -9, 2, 0, 8],
])("placed %s of %d, %d, it is at %d, %d", (placement, y, x, ...[top, left]) => {
  const app = render(
    <Popup {...bare} anchor={{ y, x, width: 6 }} placement={placement}>
      {"abcd\nefgh"}
    </Popup>,
    { rows: 8, columns: 20 },
  );
  expect([app.find("abcd"), app.frames.length]).toEqual([{ y: top, x: left }, 1]);
});

test("whatever its anchor and the screen, it shows whole, and beside the anchor if it can", async () => {
  const [places, sizes] = [fc.integer({ min: -5, max: 20 }), fc.integer({ min: 4, max: 14 })];
  const placements = fc.constantFrom<Placement>("top", "bottom-end", "left-center", "right");
  const app = render(null);
  const property = fc.asyncProperty(
    places,
    places,
    sizes,
    sizes,
    placements,
    async (y, x, rows, columns, placement) => {
      app.rerender(
        <Popup {...bare} anchor={{ y, x }} placement={placement}>
          {"abc\ndef"}
        </Popup>,
      );
      await app.resize(rows, columns);
      const corner = app.find("abc") ?? { y: -9, x: -9 };
      expect(app.find("def")).toEqual({ y: corner.y + 1, x: corner.x });
      const covers = y >= corner.y && y < corner.y + 2 && x >= corner.x && x < corner.x + 3;
      if (columns > 5) expect(covers).toBe(false);
    },
  );
  await fc.assert(property, { seed: 5, numRuns: 40 });
});

test("it follows an element that scrolls, with no render of its own", async () => {
  const anchor = createRef<ElementHandle>();
  const app = render(
    <>
      <Pad height={5}>
        {numbered(20).map((label, index) => (
          <Text key={label} alignSelf="flex-start" ref={index === 4 ? anchor : undefined}>
            {label}
          </Text>
        ))}
      </Pad>
      <Popup {...bare} anchor={anchor} placement="right">
        {"<-"}
      </Popup>
    </>,
    { rows: 6, columns: 9 },
  );
  await app.wheel(0, 0);
  expect(app.frames.map((frame) => frame.split("\n").find((row) => row.includes("<-")))).toEqual([
    "item 4<-",
    "item 4<-",
  ]);
  expect(app.find("<-")?.y).toBe(1);
});

test("with onClose it takes the focus, and Esc or a click outside closes it", async () => {
  const [onClose, onPress] = [vi.fn(), vi.fn()];
  const app = render(
    <>
      <Button autoFocus label="under" onPress={onPress} />
      <Popup anchor={{ y: 0, x: 0 }} onClose={onClose}>
        <TextInput width={6} />
      </Popup>
    </>,
  );
  await app.press("h", "i", "escape");
  await app.click("under");
  expect(rowsOf(app)).toEqual(["[ under ]", "╭────────╮", "│ hi     │", "╰────────╯"]);
  expect([onClose.mock.calls.length, onPress.mock.calls.length]).toEqual([2, 0]);
});

test("without a trap it leaves the focus alone, and still hears Esc", async () => {
  const [onClose, onInput] = [vi.fn(), vi.fn()];
  function App() {
    useInput(onInput);
    return (
      <>
        <TextInput autoFocus />
        <Popup {...bare} anchor={{ y: 0, x: 0 }} onClose={onClose} trapFocus={false}>
          tip
        </Popup>
      </>
    );
  }
  const app = render(<App />);
  await app.press("a", "escape", "tab", "b");
  expect([rowsOf(app), onClose.mock.calls.length]).toEqual([["ab", "tip"], 1]);
});

test("it lies over the dialog that it is in, and makes an inline app taller", () => {
  const popup = (
    <Popup {...bare} anchor={{ y: 1, x: 2 }}>
      popup
    </Popup>
  );
  const dialog = render(<Dialog width="100%">text{popup}</Dialog>, { rows: 3, columns: 10 });
  expect(rowsOf(dialog)).toEqual(["╭────────╮", "│ text   │", "╰─popup──╯"]);
  expect(rowsOf(render(popup, { inline: true }))).toEqual(["", "", "  popup"]);
});

test("content taller than the screen scrolls", async () => {
  const app = render(
    <Popup anchor={{ y: 2, x: 0 }} onClose={() => {}}>
      {numbered(9).join("\n")}
    </Popup>,
    { rows: 4, columns: 20 },
  );
  await app.press("end");
  expect(rowsOf(app)).toEqual(["╭────────╮", "│ item 7││", "│ item 8█│", "╰────────╯"]);
});

test.each([
  [{ anchor: { row: 1 } }, "this object for its anchor prop"],
  [{ anchor: { y: Number.NaN, x: 0 } }, "this object for its anchor prop"],
  [{ placement: "below" }, '"below" for its placement prop'],
])("%j is refused", (props, message) => {
  expect(() => render(<Popup {...(props as object)} />)).toThrow(`<Popup> cannot take ${message}`);
});
