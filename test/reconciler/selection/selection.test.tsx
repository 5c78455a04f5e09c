import fc from "fast-check";
import type { ReactNode } from "react";
import {
  Box,
  Column,
  FullScreen,
  HLine,
  Pad,
  type PadProps,
  Row,
  Text,
  VLine,
  Window,
} from "react-curses";
import { render, type TestInstance } from "react-curses/testing";
import { Button, Feed, List, TextInput } from "react-curses/widgets";
import { afterEach, describe, expect, test, vi } from "vitest";
import { renderOnEmulator } from "../../support/app.js";
import { highlighted, numbered, rowsOf } from "../../widgets/support.js";

afterEach(() => void vi.useRealTimers());

const SIZE = { rows: 8, columns: 20 };
const at = (y: number, x: number) => ({ y, x });
const selectable = (children: ReactNode) => (
  <Column flexGrow={1} selectable>
    {children}
  </Column>
);
const log = (items: string[], props: PadProps = {}) => (
  <Pad flexGrow={1} {...props}>
    {items.map((item) => (
      <Text key={item}>{item}</Text>
    ))}
  </Pad>
);

/** One report of the left button, for a drag that has things happen in the middle. */
async function mouse(
  app: TestInstance,
  action: "press" | "move" | "release",
  y: number,
  x: number,
) {
  app.stdin.write(
    `\x1b[<${action === "move" ? 32 : 0};${x + 1};${y + 1}${action === "release" ? "m" : "M"}`,
  );
  await app.settle();
}

async function copyAll(children: ReactNode) {
  const app = render(selectable(children), SIZE);
  await app.drag(at(0, 0), at(7, 19));
  return app.clipboard();
}

describe("a drag", () => {
  test("shows what it covers, copies it on release, and is cleared by a click", async () => {
    const app = render(log(numbered(30)), SIZE);
    await mouse(app, "press", 1, 2);
    await mouse(app, "move", 3, 3);
    expect([highlighted(app), app.clipboard()]).toEqual([["em 1", "item 2", "item"], ""]);
    await mouse(app, "move", 0, 5);
    await mouse(app, "release", 0, 5);
    expect([highlighted(app), app.clipboard()]).toEqual([["0", "ite"], "0\nite"]);
    await app.click(5, 0);
    expect([highlighted(app), app.clipboard()]).toEqual([[], "0\nite"]);
  });

  test("between any two characters copies the source between them, at any width", async () => {
    const word = fc.constantFrom("a", "word", "日本語", "é", "👍🏽", "longer-than-a-row");
    const line = fc.array(word, { minLength: 1, maxLength: 6 }).map((words) => words.join(" "));
    const lines = fc.array(line, { minLength: 1, maxLength: 3 });
    const property = fc.asyncProperty(
      fc.tuple(lines, lines, lines),
      fc.integer({ min: 4, max: 30 }),
      fc.constantFrom("left", "center", "right"),
      fc.boolean(),
      async ([before, between, after], columns, textAlign, isBackwards) => {
        const wanted = `< ${between.join("\n")} >`;
        const texts = `${before.join("\n")} ${wanted} ${after.join("\n")}`.split("\n");
        const app = render(
          selectable(
            texts.map((text, key) => (
              <Text {...{ textAlign }} key={key}>
                {text}
              </Text>
            )),
          ),
          { rows: 300, columns },
        );
        await (isBackwards ? app.drag(">", "<") : app.drag("<", ">"));
        expect(app.clipboard()).toBe(wanted);
        app.unmount();
      },
    );
    await fc.assert(property, { seed: 4, numRuns: 30 });
  });

  test.for<[string, ReactNode, string]>([
    [
      "tabs",
      <Text key="">
        {"a\tb\n\t"}
        <Text bold>{"日\tc"}</Text>
      </Text>,
      "a\tb\n\t日\tc",
    ],
    [
      "colour codes",
      <Text key="" ansi>
        {"\x1b[31ma\tb\x1b[m"}
      </Text>,
      "a\tb",
    ],
    ["controls, as they show", "a\x1b[2J\r\n\tb", "a^[[2J\n\tb"],
    [
      "what an ellipsis hides",
      <Text key="" wrap="truncate-middle">
        {"x".repeat(50)}
      </Text>,
      "x".repeat(50),
    ],
    [
      "borders and lines",
      <Box key="" title="t">
        a<HLine />
        <Row>
          b<VLine />c
        </Row>
      </Box>,
      "a\nb c",
    ],
    [
      "margins and blank rows",
      <>
        <Text marginBottom={2}>a</Text>
        <Text>b</Text>
        <Text />
        <Text>c</Text>
      </>,
      "a\n\nb\n\nc",
    ],
    [
      "columns",
      <Row key="">
        <Text width={4}>a</Text>
        <Text>b</Text>
        <Text>c</Text>
      </Row>,
      "a   bc",
    ],
    [
      "a column that wraps",
      <Row key="" gap={1}>
        <Text width={6}>one two a</Text>
        <Text>b</Text>
      </Row>,
      "one two a b",
    ],
    [
      "hidden and floating text",
      <>
        a<Text display="none">x</Text>
        <Window y={5}>y</Window>
        <Text>b</Text>
      </>,
      "a\nb",
    ],
    [
      "a pad inside",
      <>
        a<Pad height={1}>{"b\nc"}</Pad>d
      </>,
      "a\nb\nc\nd",
    ],
    [
      "a nested gutter",
      <Text key="">
        <Text selectable={false}>
          1 <Text bold>|</Text>
        </Text>
        a
      </Text>,
      "a",
    ],
    [
      "a masked field",
      <>
        a<TextInput mask defaultValue="secret" />b
      </>,
      "a\nb",
    ],
  ])("copies source text: %s", async ([, children, wanted]) => {
    expect(await copyAll(children)).toBe(wanted);
  });

  test("may begin on a gutter, and leaves gutters out", async () => {
    const lines = ["one two three four five six", "seven"].map((text, index) => (
      <Row key={text}>
        <Text selectable={false} flexShrink={0}>{`${index} `}</Text>
        <Text>{text}</Text>
      </Row>
    ));
    const app = render(selectable(lines), SIZE);
    await app.drag(at(1, 0), at(2, 19));
    expect([highlighted(app), app.clipboard()]).toEqual([["five six", "seven"], "five six\nseven"]);
  });

  test("stays in the pane where it began", async () => {
    const app = render(
      <Row flexGrow={1}>
        {log(numbered(30), { flexBasis: 0 })}
        {log(["other", "pane"], { flexBasis: 0 })}
      </Row>,
      SIZE,
    );
    await app.drag("item 0", "pane");
    expect(app.clipboard()).toBe("item 0\nitem 1");
  });

  test("that begins on a named side keeps to that side", async () => {
    const pairs = [1, 2].map((row) => (
      <Row key={row} gap={1}>
        <Text selectionGroup="before">old{row}</Text>
        <Text selectionGroup="after">new{row}</Text>
      </Row>
    ));
    const app = render(selectable(pairs), SIZE);
    await app.drag("old1", at(1, 19));
    expect(app.clipboard()).toBe("old1\nold2");
    await app.drag("new1", at(1, 19));
    expect(app.clipboard()).toBe("new1\nnew2");
  });

  test("is no click, unless it selects nothing", async () => {
    const onClick = vi.fn();
    const app = render(selectable(<Text onClick={onClick}>link</Text>), SIZE);
    await app.drag(at(0, 0), at(0, 2));
    expect(onClick).not.toHaveBeenCalled();
    await app.drag(at(0, 10), at(0, 12));
    expect(onClick).toHaveBeenCalledOnce();
  });

  test("of one cell on something clickable is a click", async () => {
    const onPress = vi.fn();
    const app = render(selectable(<Button label="press" onPress={onPress} />), SIZE);
    await app.drag(at(0, 3), at(0, 4));
    expect([onPress.mock.calls.length, app.clipboard()]).toEqual([1, ""]);
  });

  test("takes no click away from a pad that did not ask for it", async () => {
    const onClick = vi.fn();
    const app = render(log(numbered(30), { onClick }), SIZE);
    await app.drag(at(0, 0), at(0, 3));
    expect([onClick.mock.calls.length, app.clipboard()]).toEqual([1, "item"]);
  });

  test.for<[string, ReactNode]>([
    [
      "outside a pad",
      <Text key="" onClick={() => {}}>
        item 0
      </Text>,
    ],
    ["in a pad that refuses", log(numbered(30), { selectable: false })],
    [
      "in a pad inside a refusal",
      <Column key="" selectable={false}>
        {log(numbered(30))}
      </Column>,
    ],
    [
      "under the app's onDrag",
      <Column key="" onDrag={() => {}}>
        {log(numbered(30))}
      </Column>,
    ],
    ["after a press that the app consumed", log(numbered(30), { onMouseDown: () => true })],
    [
      "in a float over a pad",
      <Pad key="" flexGrow={1} selectable>
        under<Window y={0}>item 0</Window>
      </Pad>,
    ],
  ])("selects nothing %s", async ([, node]) => {
    const app = render(node, SIZE);
    await app.drag(at(0, 0), at(0, 4));
    await app.doubleClick(0, 1);
    expect([highlighted(app), app.clipboard()]).toEqual([[], ""]);
  });

  test("with another button selects nothing", async () => {
    const app = render(log(numbered(30)), SIZE);
    await app.drag(at(0, 0), at(0, 4), { button: "right" });
    expect(app.clipboard()).toBe("");
  });
});

test.for<[string, ReactNode, boolean | undefined]>([
  ["once it has the mouse", selectable("one two"), true],
  ["on its full screen", <FullScreen key="">{selectable("one two")}</FullScreen>, undefined],
])("an inline app selects %s", async ([, node, mouse]) => {
  const app = render(node, { ...SIZE, inline: true, mouse });
  await app.drag("ne", "wo");
  expect([highlighted(app), app.clipboard()]).toEqual([["ne tw"], "ne tw"]);
});

describe("quick clicks", () => {
  test.for([
    ["Hello, world.", "orld", "world"],
    ["see ../src/a-b.ts:12.", "src", "../src/a-b.ts:12"],
    ["(https://a.io/?q=1)", "io", "https://a.io/?q=1"],
    ["call(--dry_run)", "dry", "--dry_run"],
    ["私は学生です", "生", "学生"],
    ["a + b", "+", "+"],
  ])("two select a word of %s", async ([text, place, word]) => {
    const app = render(selectable(text), { columns: 40 });
    await app.doubleClick(place);
    expect([highlighted(app), app.clipboard()]).toEqual([[word], word]);
  });

  test("three select a line with its wrapped rows, or a row of texts", async () => {
    const row = (
      <Row gap={1}>
        <Text>12:00</Text>
        <Text>up</Text>
      </Row>
    );
    const app = render(
      selectable(
        <>
          {"a\none two three four five six\nb"}
          {row}
        </>,
      ),
      SIZE,
    );
    await app.tripleClick("six");
    expect(app.clipboard()).toBe("one two three four five six");
    await app.tripleClick("up");
    expect(app.clipboard()).toBe("12:00 up");
  });

  test("a drag from the second goes by words", async () => {
    const app = render(selectable("one two three"), SIZE);
    app.stdin.write("\x1b[<0;6;1M\x1b[<0;6;1m\x1b[<0;6;1M");
    await mouse(app, "move", 0, 9);
    await mouse(app, "release", 0, 9);
    expect(app.clipboard()).toBe("two three");
  });

  test("slow clicks are single", async () => {
    vi.useFakeTimers({ toFake: ["performance"] });
    const app = render(selectable("word"), SIZE);
    await app.click("word");
    vi.advanceTimersByTime(400);
    await app.click("word");
    expect(app.clipboard()).toBe("");
  });

  test("on a control or a clickable text, they copy nothing", async () => {
    const app = render(
      selectable(
        <>
          <Button label="press" />
          <List items={["row"]} height={1} />
          <Text onClick={() => {}}>link</Text>
        </>,
      ),
      SIZE,
    );
    for (const place of ["press", "row", "link"]) await app.doubleClick(place);
    expect(app.clipboard()).toBe("");
  });
});

describe("while the content moves", () => {
  const SCROLLERS = {
    Pad: (items: string[], follow = false) => log(items, { follow }),
    Feed: (items: string[], follow = false) => <Feed {...{ items, follow }} scrollbar={false} />,
  };

  describe.each(Object.entries(SCROLLERS))("in a %s", (_name, scroller) => {
    test("the selection outlives scrolling, trimming and resizing", async () => {
      const app = render(scroller(numbered(2000)), SIZE);
      await app.drag("item 4", at(5, 2));
      await app.press("end");
      expect(highlighted(app)).toEqual([]);
      app.rerender(scroller(numbered(2000).slice(3)));
      await app.resize(9, 15);
      await app.press("home");
      expect([rowsOf(app)[0], highlighted(app)]).toEqual(["item 3", ["item 4", "ite"]]);
    });

    test("a pointer that rests on the screen's edge scrolls on, until it leaves", async () => {
      vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
      const app = render(scroller(numbered(2000)), SIZE);
      await mouse(app, "press", 1, 0);
      await mouse(app, "move", 7, 9);
      expect(rowsOf(app)[0]).toBe("item 0");
      await vi.advanceTimersByTimeAsync(300 + 99 * 50);
      await mouse(app, "move", 6, 9);
      await vi.advanceTimersByTimeAsync(1000);
      await mouse(app, "release", 6, 9);
      expect(app.clipboard()).toBe(numbered(107).slice(1).join("\n"));
      expect(vi.getTimerCount()).toBe(0);
    });

    test("a pointer past the edge scrolls at once, and so does the wheel", async () => {
      vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
      const app = render(<Box height={5}>{scroller(numbered(200))}</Box>, SIZE);
      await mouse(app, "press", 1, 1);
      await mouse(app, "move", 5, 1);
      expect(highlighted(app)).toEqual(["item 2", "item 3", "item 4"]);
      await mouse(app, "move", 2, 10);
      await app.wheel(2, 10, 20);
      await mouse(app, "release", 2, 10);
      expect(app.clipboard()).toBe(numbered(64).join("\n"));
    });

    test("follow waits for the release", async () => {
      const app = render(scroller(numbered(50), true), SIZE);
      await mouse(app, "press", 2, 0);
      app.rerender(scroller(numbered(500), true));
      await mouse(app, "move", 3, 9);
      expect(rowsOf(app)[0]).toBe("item 42");
      await mouse(app, "release", 3, 9);
      expect([app.clipboard(), rowsOf(app)[0]]).toEqual(["item 44\nitem 45", "item 492"]);
    });

    test("a key ends a drag, so that a jump leaves no hole in what is copied", async () => {
      const app = render(scroller(numbered(2000)), SIZE);
      await mouse(app, "press", 0, 0);
      await mouse(app, "move", 1, 9);
      await app.press("end");
      await mouse(app, "release", 1, 9);
      expect([app.clipboard(), rowsOf(app)[0]]).toEqual(["item 0\nitem 1", "item 1992"]);
    });

    test("a drag whose first row is trimmed away keeps the rest", async () => {
      const app = render(scroller(numbered(50)), SIZE);
      await mouse(app, "press", 0, 2);
      await mouse(app, "move", 4, 9);
      app.rerender(scroller(numbered(50).slice(2)));
      await mouse(app, "release", 4, 9);
      expect(app.clipboard()).toBe(numbered(7).slice(2).join("\n"));
    });
  });

  test("a text that is added to keeps its highlight, and one that is replaced loses it", async () => {
    const app = render(selectable(<Text>one two</Text>), SIZE);
    await app.doubleClick("two");
    app.rerender(selectable(<Text>one two three</Text>));
    expect(highlighted(app)).toEqual(["two"]);
    app.rerender(selectable(<Text>other words</Text>));
    expect(highlighted(app)).toEqual([]);
  });
});

test.for<[string, ReactNode, boolean, string]>([
  ["a pad that scrolls", log(numbered(99)), false, "drag"],
  ["one that is not selectable", log(numbered(99), { selectable: false }), false, "vt200"],
  ["one that does not scroll", log(numbered(2)), false, "none"],
  ["the same under a click handler", log(numbered(2), { onClick: () => {} }), false, "drag"],
  ["a selectable element", selectable("text"), false, "drag"],
  ["the same inline", selectable("text"), true, "none"],
  ["a feed inline", <Feed key="" items={numbered(99)} height={3} />, true, "none"],
  [
    "an inline app's full screen",
    <FullScreen key="">{selectable("text")}</FullScreen>,
    true,
    "drag",
  ],
  ["a short feed", <Feed key="" items={numbered(2)} />, false, "drag"],
])("the terminal reports drags only where they can select: %s", async ([, node, inline, mode]) => {
  const { emulator } = renderOnEmulator(node, { inline });
  await emulator.settled();
  expect(emulator.xterm.modes.mouseTrackingMode).toBe(mode);
});
