import { Activity, type ReactNode, StrictMode, useLayoutEffect } from "react";
import { Box, Column, Pad, Row, Static, Text, useApp, useInput } from "react-curses";
import { List, ProgressBar, Table, TextArea } from "react-curses/widgets";
import { describe, expect, test } from "vitest";
import { renderOnEmulator } from "../../support/app.js";
import { Emulator } from "../../support/emulator.js";
import { mountInline, numbered } from "./mount.js";

/** What is printed when `<Static>` is given each of `arrays` in turn. */
async function printedFrom<Item>(arrays: Item[][], show: (item: Item) => ReactNode = String) {
  const tree = (items: Item[]) => (
    <StrictMode>
      <Static items={items}>{show}</Static>
    </StrictMode>
  );
  const app = mountInline(tree([]));
  for (const items of arrays) app.rerender(tree(items));
  return (await app.transcript()).join("");
}

const letters = (arrays: string) => arrays.split(" ").map((array) => [...array.replace("-", "")]);

describe("<Static> prints each item once", () => {
  const CHANGES = [
    ["only the newest are kept", "a ab abc bcd cde", "abcde"],
    ["only the last is kept", "a b c", "abc"],
    ["all are replaced", "abc def", "abcdef"],
    ["the array is emptied", "ab - cd", "abcd"],
    ["the array is cut down", "abcd de def", "abcdef"],
    ["one goes from the middle", "abc acd", "abcd"],
    ["the last are taken back", "abc a ad", "abcd"],
    ["the same array comes again", "ab ab abc abc", "abc"],
  ];
  test.each(CHANGES)("when %s", async (_when, arrays, expected) => {
    const made = <Item,>(make: (letter: string) => Item) => letters(arrays).map((a) => a.map(make));
    let renders = 0;
    const plain = made((text) => ({ text, tags: [text], onPress() {} }));
    const named = made((id) => ({ id, render: renders++ }));
    const elements = made((letter) => <Text key={letter}>{letter}</Text>);
    expect(await printedFrom(letters(arrays))).toBe(expected);
    expect(await printedFrom(plain, ({ text }) => text)).toBe(expected);
    expect(await printedFrom(named, ({ id }) => id)).toBe(expected);
    expect(await printedFrom(elements, (element) => element)).toBe(expected);
  });

  test("when values repeat, or an old one is edited", async () => {
    expect(await printedFrom(letters("a aa aab abb bba"))).toBe("aabba");
    expect(await printedFrom(letters("ab aB aBc"))).toBe("abc");
  });

  test("when the newest of many that look alike are kept", async () => {
    const all = Array.from({ length: 5 }, () => ({ text: "x" }));
    const arrays = [0, 1, 2, 3].map((start) => all.slice(start, start + 2));
    expect(await printedFrom(arrays, ({ text }) => text)).toBe("xxxxx");
  });

  test("when itemKey names them, in an array that is changed in place", async () => {
    const items = [{ serial: 0 }];
    const tree = () => (
      <Static items={items} itemKey={({ serial }) => serial}>
        {({ serial }) => serial}
      </Static>
    );
    const app = mountInline(tree());
    for (const serial of [1, 2]) {
      items[0] = { serial };
      app.rerender(tree());
    }
    expect(await app.transcript()).toEqual(["0", "1", "2"]);
  });

  test.each<[string, (isShown: boolean, node: ReactNode) => ReactNode]>([
    ["display", (isShown, node) => <Column display={isShown ? "flex" : "none"}>{node}</Column>],
    [
      "Activity",
      (isShown, node) => <Activity mode={isShown ? "visible" : "hidden"}>{node}</Activity>,
    ],
  ])("when they come and go while %s hides it", async (_how, around) => {
    const tree = (isShown: boolean, items: string[]) =>
      around(isShown, <Static items={items}>{String}</Static>);
    const app = mountInline(tree(true, ["a"]));
    for (const items of letters("ab bc")) {
      app.rerender(tree(false, items));
      expect(await app.transcript()).toEqual(["a"]);
    }
    app.rerender(tree(true, ["c", "d"]));
    expect(await app.transcript()).toEqual([..."abcd"]);
  });
});

describe("what is printed is whole", () => {
  const lines = numbered(12);
  const columns = [{ key: "name", title: "name", value: String }];
  const printed = (node: ReactNode) => {
    const app = mountInline(<Static items={[0]}>{() => node}</Static>);
    app.rerender(null);
    return app.transcript();
  };

  test.each<[string, ReactNode]>([
    ["a pad", <Pad key={0}>{lines.join("\n")}</Pad>],
    ["a list", <List key={0} items={lines} />],
    ["a table", <Table key={0} items={lines} columns={columns} />],
    ["a text area", <TextArea key={0} value={lines.join("\n")} />],
  ])("with %s taller than the screen", async (_what, node) => {
    expect((await printed(node)).filter((row) => row !== "name")).toEqual(lines);
  });

  test("with a pad wider than the screen", async () => {
    expect(await printed(<Pad>{"x".repeat(30)}</Pad>)).toEqual(["x".repeat(20), "x".repeat(10)]);
  });

  test("with a list of more than a thousand items", async () => {
    const emulator = new Emulator(6, 20);
    emulator.xterm.options.scrollback = 2000;
    const app = mountInline(null, {}, emulator);
    app.controls.print(<List items={numbered(1200)} />);
    expect(await app.transcript()).toEqual(numbered(1200));
  });

  test("with a widget that measures itself", async () => {
    const [bar] = await mountInline(<ProgressBar value={1} width={12} />).transcript();
    expect(await printed(<ProgressBar value={1} width={12} />)).toEqual([bar]);
  });
});

describe("printed text that wraps", () => {
  /** The lines as a terminal would copy them. */
  async function copied(node: ReactNode) {
    const { controls, emulator } = mountInline(null);
    controls.print(node);
    await emulator.settled();
    const { active } = emulator.xterm.buffer;
    let text = "";
    for (let y = 1; y < active.length; y++) {
      const line = active.getLine(y);
      text += (line?.isWrapped ? "" : "\n") + line?.translateToString(true);
    }
    return text.trim().split("\n");
  }
  const url = `https://example.test/${"a1b2c3".repeat(6)}`;

  test.each<[string, ReactNode, string[]]>([
    ["a URL", url, [url]],
    [
      "a link",
      <Text key={0} href={url} backgroundColor="blue">
        {url}
      </Text>,
      [url],
    ],
    ["a URL after a word", `see ${url} now`, ["see", url, "now"]],
    ["a URL in a pad", <Pad key={0}>{url}</Pad>, [url]],
    ["wide characters", `a${"漢字".repeat(12)}`, [`a${"漢字".repeat(12)}`]],
    [
      "blanks at the edge",
      <Text key={0} wrap="hard">{`${"a".repeat(18)}    b`}</Text>,
      [`${"a".repeat(18)}    b`],
    ],
  ])("copies as one line: %s", async (_what, node, expected) => {
    expect(await copied(node)).toEqual(expected);
  });

  test("is not joined where that would change it", async () => {
    const row = "x".repeat(20);
    expect(await copied(`${row} ${row}\n${row}`)).toEqual([row, row, row]);
    expect(await copied(<Box>{row}</Box>)).toHaveLength(4);
    expect(
      await copied(
        <Row>
          <Text flexShrink={0}>&gt;</Text>
          <Text>{row}</Text>
        </Row>,
      ),
    ).toHaveLength(2);
  });
});

describe("print", () => {
  test("goes out at once, from a handler or an effect, in order with <Static>", async () => {
    function App({ items }: { items: string[] }) {
      const { print } = useApp();
      useLayoutEffect(() => print([<Text key={0}>effect</Text>]), [print]);
      useInput((input) => print(`key ${input}`));
      return (
        <>
          <Static items={items}>{String}</Static>live
        </>
      );
    }
    const app = mountInline(<App items={["a"]} />);
    app.emulator.stdin.write("x");
    await app.emulator.settled();
    app.controls.print(<List items={["listed"]} />);
    app.rerender(<App items={["a", "b"]} />);
    app.controls.print("last");
    app.unmount();
    expect(await app.transcript()).toEqual(["a", "effect", "key x", "listed", "b", "last", "live"]);
  });

  test("ends the app with what the node throws", async () => {
    const app = mountInline("live");
    app.controls.print(<Text width={-1} />);
    await expect(app.waitUntilExit()).rejects.toThrow("width");
  });

  test("on a full screen, waits until the terminal is handed back", async () => {
    const app = mountInline("live", { inline: false });
    app.controls.print(<Text bold>report</Text>);
    expect(await app.shown()).toEqual(["live"]);
    app.unmount();
    expect(await app.transcript()).toEqual(["report"]);
  });

  test("on a pipe, writes plain text", () => {
    let text = "";
    const stdout = { write: (data: string | Uint8Array) => (text += Buffer.from(data)) };
    const App = () => {
      const { print } = useApp();
      useLayoutEffect(() => print(<Text bold>report</Text>), [print]);
      return "live";
    };
    renderOnEmulator(<App />, { stdout }).unmount();
    expect(text).toBe("report\nlive\n");
  });
});
