import { createRef, useState } from "react";
import { Column, useKeys } from "react-curses";
import { render, type TestOptions } from "react-curses/testing";
import {
  Autocomplete,
  type AutocompleteProps,
  CommandPalette,
  type CommandPaletteProps,
  type EditorHandle,
  Menu,
  type MenuProps,
  ThemeProvider,
} from "react-curses/widgets";
import { describe, expect, test, vi } from "vitest";
import { highlighted, numbered, rowsOf } from "../support.js";

const off = (label: string) => ({ label, value: label, isDisabled: true });
const SMALL = { rows: 12, columns: 30 };

describe("a menu", () => {
  const menu = (items: MenuProps["items"], props: Partial<MenuProps> = {}) => (
    <Menu anchor={{ y: -1, x: 0 }} items={items} {...props} />
  );
  const ITEMS = [off("a0"), "a1", "b2", off("a3"), "A4", "a5", off("a6")];

  test.each([
    ["f5", "a1"],
    ["up", "a5"],
    ["up down", "a1"],
    ["ctrl+n ctrl+n", "A4"],
    ["end ctrl+p ctrl+p", "b2"],
    ["end", "a5"],
    ["end home", "a1"],
    ["a", "A4"],
    ["A A", "a5"],
    ["a a a", "a1"],
    ["b z", "b2"],
    ["right left", "a1"],
  ])("after %s points at %s", async (keys, label) => {
    const [onSelect, onClose] = [vi.fn(), vi.fn()];
    const app = render(menu(ITEMS, { onSelect, onClose }), SMALL);
    await app.press(...keys.split(" "));
    expect([highlighted(app), onSelect.mock.calls, onClose.mock.calls]).toEqual([[label], [], []]);
  });

  test.each([
    ["pagedown", "d"],
    ["end pageup", "a"],
  ])("after %s goes on past what is disabled, to %s", async (keys, label) => {
    const app = render(menu(["a", off("b"), off("c"), "d"]), { rows: 4 });
    await app.press(...keys.split(" "));
    expect(highlighted(app)).toEqual([label]);
  });

  test.each([
    [["x", "a", "b", "c"], "b"],
    [["a", "x", "y"], "x"],
    [["a", off("x"), "y"], "y"],
    [["x"], "x"],
    [["x", off("y")], "x"],
  ])("on b of a, b and c, given %j, points at %s, and keeps to that", async (items, label) => {
    const app = render(menu(["a", "b", "c"]), SMALL);
    await app.press("down");
    app.rerender(menu(items));
    expect(highlighted(app)).toEqual([label]);
    app.rerender(menu(["b2", ...items, ...(label === "b" ? [] : ["b"])]));
    expect(highlighted(app)).toEqual([label]);
  });

  test("tells two items of one value apart", async () => {
    const app = render(menu(["a", "b"].map((label) => ({ label, value: "same" }))), SMALL);
    await app.press("down");
    expect(highlighted(app)).toEqual(["b"]);
  });

  test.each([[[]], [[off("a"), "-"]]])("of %j has nothing to choose", async (items) => {
    const onSelect = vi.fn();
    const app = render(menu(items, { onSelect }), SMALL);
    await app.press("down", "up", "end", "enter");
    expect([highlighted(app), onSelect.mock.calls]).toEqual([[], []]);
  });

  test("lets go of an item that becomes disabled", async () => {
    const onSelect = vi.fn();
    const app = render(menu(["a", "b"]), SMALL);
    await app.press("down");
    app.rerender(menu(["a", off("b")], { onSelect }));
    await app.press("enter");
    expect([highlighted(app), onSelect.mock.calls]).toEqual([[], []]);
  });

  test("mutes hints and what is disabled, and the mouse passes over the latter", async () => {
    const onSelect = vi.fn();
    const hinted = ["a", "b"].map((label) => ({ label, value: label, hint: "^" }));
    const app = render(menu([...hinted, off("c"), "d"], { onSelect }), SMALL);
    const cells = [app.cell(1, 5), app.cell(2, 5), app.cell(2, 2), app.cell(3, 2)];
    expect(cells.map(({ text, dim }) => [text, dim])).toEqual([
      ["^", false],
      ["^", true],
      ["b", false],
      ["c", true],
    ]);
    await app.hover("c");
    await app.click("c");
    expect([highlighted(app), onSelect.mock.calls]).toEqual([["a  ^"], []]);
  });

  test("brings its cursor back into view for an arrow", async () => {
    const app = render(menu(["a", ...numbered(9).map(off)]), { rows: 5 });
    await app.wheel(1, 2);
    expect(highlighted(app)).toEqual([]);
    await app.press("down");
    expect(highlighted(app)).toEqual(["a"]);
  });

  test.each([
    [2, {}, [" a", " b"]],
    [3, {}, ["╭────╮", "│ a █│", "╰────╯"]],
    [3, { borderStyle: "none" }, [" a", " b"]],
  ] as const)("on %d rows, with %j, is %j", (rows, props, expected) => {
    expect(rowsOf(render(menu(["a", "b"], props), { rows }))).toEqual(expected);
  });

  test("offers each key to its onKey first", async () => {
    const app = render(menu(["a", "b", "c"], { onKey: (input) => input === "c" }), SMALL);
    await app.press("b", "c");
    expect(highlighted(app)).toEqual(["b"]);
  });

  const SUBMENU = { label: "more", items: ["x", "y"] };

  test.each([
    ["round", { y: 2, x: 13 }],
    ["none", { y: 1, x: 10 }],
  ] as const)("with the border %s, opens a submenu beside its item", async (borderStyle, place) => {
    const app = render(menu(["a", SUBMENU], { borderStyle }), SMALL);
    await app.click("more");
    expect(app.find("x")).toEqual(place);
  });

  test("opens a submenu beside an item that it has scrolled to", async () => {
    const app = render(menu([...numbered(9), SUBMENU, ...numbered(9)]), { rows: 8 });
    await app.press("end", "m", "right");
    expect(app.find("x")?.y).toBe(app.find("more")?.y);
  });

  test("keeps still under an open submenu, which closes for good when its item goes", async () => {
    const app = render(menu([SUBMENU, "a"]), SMALL);
    await app.press("right", "a", "down");
    expect(app.find("y")).not.toBeNull();
    app.rerender(menu([{ ...SUBMENU, label: "other" }]));
    expect(app.find("y")).toBeNull();
    app.rerender(menu([SUBMENU]));
    expect(app.find("y")).toBeNull();
  });

  test.each([null, { label: "a" }, { value: "a" }, { label: "a", items: "b" }])(
    "refuses the item %j",
    (item) => expect(() => render(menu([item as never]))).toThrow("<Menu> cannot take"),
  );

  test("refuses a submenu's items when it opens", async () => {
    const app = render(menu([{ label: "more", items: [1 as never] }]));
    await expect(app.press("right")).rejects.toThrow("<Menu> cannot take");
  });
});

describe("an autocomplete", () => {
  function mount(props: Partial<AutocompleteProps>, size: TestOptions = SMALL) {
    const ref = createRef<EditorHandle>();
    const [queries, passed]: (string | null)[][] = [[], []];
    const app = render(
      <Column onKey={(_input, key) => void passed.push(key.name)}>
        <Autocomplete
          autoFocus
          ref={ref}
          options={["ab", "abc", "b"]}
          onQueryChange={(query) => queries.push(query)}
          {...props}
        />
      </Column>,
      size,
    );
    return { app, queries, passed, editor: ref.current as EditorHandle };
  }
  const AT = { trigger: "@" };

  test.each([
    [{}, "a b backspace backspace", ["a", "ab", "a", null]],
    [{}, "a shift+left right", ["a", null]],
    [{}, "down", [""]],
    [{ ...AT, defaultValue: "@a" }, "down", []],
    [AT, "@ a space", ["", "a", null]],
    [AT, "a @", []],
    [AT, "@ a b left", ["", "a", "ab", "a"]],
    [AT, "a space @", [""]],
    [{ ...AT, isAtStart: true }, "a space @", []],
    [{ trigger: "" }, "a space", ["a", null]],
    [{ ...AT, defaultValue: `@${"a".repeat(253)}` }, "a a", ["a".repeat(254), null]],
    [{ ...AT, defaultValue: "x ".repeat(200) }, "@ a", ["", "a"]],
  ])("with %j, reports for %s the queries %j", async (props, keys, expected) => {
    const { app, queries } = mount(props);
    await app.press(...keys.split(" "));
    expect(queries).toEqual(expected);
  });

  test.each([
    [{}, "a tab", "ab", 2],
    [{}, "a down b tab", "ab", 2],
    [{}, "a down b backspace tab", "ab", 2],
    [{}, "a home tab", "ab", 2],
    [{}, "a home", "a", 0],
    [{}, "a home end", "a", 1],
    [{}, "a tab ctrl+_", "a", 1],
    [AT, "@ b tab", "@b ", 3],
    [AT, "@ c delete x backspace tab", "@abc ", 5],
    [{ ...AT, defaultValue: "zz y" }, "home @ c delete tab", "@abc y", 5],
    [{ ...AT, defaultValue: "c" }, "home @ c delete tab", "@abc ", 5],
  ])("with %j, after %s, holds %j", async (props, keys, value, caret) => {
    const { app, editor } = mount(props);
    await app.press(...keys.split(" "));
    expect([editor.value, editor.selection.end]).toEqual([value, caret]);
  });

  test.each([
    [{}, "a b enter", ["enter"], false],
    [{}, "a enter", [], false],
    [{}, "z escape down", ["escape"], false],
    [{}, "a escape down", [], true],
    [AT, "down", ["down"], false],
    [{ options: [off("a")] }, "a enter", ["enter"], false],
    [{ onKey: (_input, key) => key.downArrow }, "down", [], false],
  ])("with %j, leaves of %s the keys %j", async (props, keys, left, isOpen) => {
    const { app, passed } = mount(props);
    await app.press(...keys.split(" "));
    expect([passed, app.find("╭") !== null]).toEqual([left, isOpen]);
  });

  test("still calls the editor's own handlers", async () => {
    const handlers = { onChange: vi.fn(), onSelectionChange: vi.fn(), onBlur: vi.fn() };
    const app = render(
      <>
        <Autocomplete autoFocus options={[]} {...handlers} />
        <Autocomplete options={[]} />
      </>,
    );
    await app.press("a", "tab");
    expect(Object.values(handlers).map(({ mock }) => mock.calls)).toEqual([
      [["a"]],
      [[{ start: 1, end: 1 }]],
      [[]],
    ]);
  });

  test("stays open for a parent that changes the case, and shuts for another text", async () => {
    function Shouting({ forced }: { forced?: string }) {
      const [value, setValue] = useState("");
      const onChange = (next: string) => setValue(next.toUpperCase());
      return (
        <Autocomplete autoFocus options={["ab"]} value={forced ?? value} onChange={onChange} />
      );
    }
    const app = render(<Shouting />);
    await app.type("a");
    expect(app.find("ab")).not.toBeNull();
    app.rerender(<Shouting forced="b" />);
    expect(rowsOf(app)).toEqual(["b"]);
  });

  test.each([
    [undefined, 20, 8, true],
    [3, 20, 3, true],
    [undefined, 6, 3, true],
    [undefined, 4, 1, true],
    [undefined, 3, 2, false],
    [undefined, 1, 0, false],
  ])("asked for %s, on %d rows shows %d", async (visibleOptionCount, rows, count, hasBorder) => {
    const { app } = mount({ options: numbered(12), visibleOptionCount }, { rows });
    await app.type("i");
    const shown = app.lastFrame().match(/item/g)?.length ?? 0;
    expect([rowsOf(app)[0], shown, app.find("╭") !== null]).toEqual(["i", count, hasBorder]);
  });

  test("lines its labels up with a field that it completes whole", async () => {
    const { app } = mount({ marginLeft: 5 });
    await app.type("ab");
    expect(app.find("abc")).toEqual({ y: 3, x: 5 });
  });

  test("marks just the clusters that were searched for, and does not follow the mouse", async () => {
    const { app } = mount({ options: ["xaybz", "xaybzz"] });
    await app.type("ab");
    await app.hover("xaybzz");
    const marks = [2, 3, 4, 5, 6].map((x) => app.cell(2, x).underline);
    expect([marks, highlighted(app)]).toEqual([[false, true, false, true, false], ["xaybz"]]);
  });

  test("starts phrases in one column, which a long or a bare label does not push out", async () => {
    const columnOf = async (other: string | { label: string; hint: string }) => {
      const second = typeof other === "string" ? other : { ...other, value: "" };
      const options = [{ label: "a", value: "a", hint: "hint" }, second];
      const { app } = mount({ options }, { columns: 60 });
      await app.press("down");
      return app.find("hint")?.x;
    };
    expect(await columnOf("b".repeat(9))).toBe(5);
    expect(await columnOf({ label: "b".repeat(9), hint: "x" })).toBe(13);
    expect(await columnOf({ label: "b".repeat(30), hint: "x" })).toBe(28);
  });

  test("refuses options that are none", () => {
    expect(() => mount({ options: [1 as never] })).toThrow("<Autocomplete> cannot take");
  });
});

describe("a command palette", () => {
  function mount(props: CommandPaletteProps, rows = 24) {
    const log: string[] = [];
    function App() {
      useKeys(numbered(12).map((title) => ({ title, run: () => log.push(title) })));
      return <CommandPalette onClose={() => log.push("close")} {...props} />;
    }
    const tree = (
      <ThemeProvider theme={{ accent: "red" }}>
        <App />
      </ThemeProvider>
    );
    return { app: render(tree, { rows, columns: 70 }), log };
  }

  test.each([
    [undefined, 24, 10, { y: 3, x: 5 }],
    [2, 24, 2, { y: 6, x: 5 }],
    [undefined, 7, 3, { y: 0, x: 5 }],
    [undefined, 5, 1, { y: 0, x: 5 }],
    [undefined, 4, 1, null],
  ])("asked for %s, on %d rows shows %d", async (visibleOptionCount, rows, count, corner) => {
    const { app } = mount({ visibleOptionCount }, rows);
    await app.settle();
    expect([app.lastFrame().match(/item/g)?.length, app.find("╭")]).toEqual([count, corner]);
    expect(app.lastFrame().includes("──")).toBe(corner !== null);
  });

  test.each([
    [{}, "Type a command", "No match", "red"],
    [{ placeholder: "Go", emptyText: "None", borderColor: "blue" }, "Go", "None", "blue"],
  ] as const)("with %j says %j, and then %j", async (props, placeholder, empty, color) => {
    const { app, log } = mount(props);
    expect([app.find(placeholder), app.cell(5, 9).color]).toEqual([{ y: 4, x: 9 }, color]);
    await app.press("z", "enter");
    expect([app.find(empty), log]).toEqual([{ y: 6, x: 7 }, []]);
  });

  test("leaves Home and End to its field, and closes before it runs a command", async () => {
    const { app, log } = mount({});
    await app.press("t", "home", "i", "end", "7");
    expect(app.find("❯ it7")).not.toBeNull();
    await app.press("enter");
    expect(log).toEqual(["close", "item 7"]);
  });

  test.each([
    [{ isOpen: false }, false],
    [{ keys: "f1" }, false],
    [{ keys: "f1", isOpen: true }, true],
  ])("with %j, whether it is open is %s, and it never lists itself", async (props, isOpen) => {
    const { app } = mount(props);
    await app.type("comm");
    expect([app.lastFrame() !== "", app.find("commands")]).toEqual([isOpen, null]);
  });

  test("refuses a count that is none", () => {
    expect(() => mount({ visibleOptionCount: 0 })).toThrow("<CommandPalette> cannot take 0");
  });
});
