import fc from "fast-check";
import { createRef, StrictMode, useEffect, useState } from "react";
import { Box, Column, Row, renderToString, Text } from "react-curses";
import { render } from "react-curses/testing";
import { Feed, type FeedHandle, type FeedProps, TextInput } from "react-curses/widgets";
import { expect, test, vi } from "vitest";
import { renderOnEmulator } from "../../support/app.js";
import { Emulator } from "../../support/emulator.js";
import { aScenario, type Message, message, ScrollModel } from "../../support/scroll-model.js";
import { countedItems, numbered, rowsOf } from "../support.js";

const SIZE = { rows: 4, columns: 14 };
const feed = <Item,>(props: FeedProps<Item>) => <Feed scrollbar={false} {...props} />;
const messages = (items: Message[], props: Partial<FeedProps<Message>> = {}) =>
  feed({ items, itemKey: ({ id }) => id, renderItem: ({ text }) => <Text>{text}</Text>, ...props });
const top = (app: Parameters<typeof rowsOf>[0]) => rowsOf(app)[0];

/** A removal takes a paused view to the end, which must not resume `follow`. */
const DISPLACED = {
  lengths: [23],
  follow: true,
  steps: [
    { name: "key", key: "pageup" },
    { name: "append", count: 1, words: 1, trims: 0 },
    { name: "resize", rows: 2, columns: 8 },
    { name: "insert", at: 0, count: 3, words: 8 },
    { name: "grow", at: 0, words: 14 },
    { name: "remove", at: 20, count: 3 },
    { name: "insert", at: 50, count: 1, words: 1 },
  ],
};
/** A removal leaves a paused view with nothing to scroll. */
const CUT_DOWN = {
  lengths: [1, 1, 1, 1, 1, 1, 1, 1],
  follow: true,
  steps: [
    { name: "key", key: "home" },
    { name: "remove", at: 0, count: 5 },
    { name: "append", count: 9, words: 1, trims: 0 },
  ],
};
/** The word at the top outlasts a width at which it does not start its row. */
const REWRAPPED = {
  lengths: [1],
  follow: false,
  steps: [
    { name: "resize", rows: 7, columns: 15 },
    { name: "insert", at: 0, count: 4, words: 1 },
    { name: "append", count: 11, words: 4, trims: 4 },
    { name: "key", key: "pagedown" },
    { name: "resize", rows: 1, columns: 19 },
    { name: "resize", rows: 1, columns: 8 },
  ],
};
/** Items above overflow a short feed, whose view then rests on one of them. */
const OVERFLOWED = {
  lengths: [6],
  follow: false,
  steps: [
    { name: "prepend", count: 4, words: 1 },
    { name: "insert", at: 40, count: 1, words: 1 },
  ],
};

test("agrees with a plain model through keys, the wheel, new data and resizes", async () => {
  const property = fc.asyncProperty(aScenario, async ({ lengths, follow, steps }) => {
    const size = { rows: 5, columns: 20 };
    const model = new ScrollModel(lengths, size, {
      follow,
      staysAtStart: false,
      startsAfresh: true,
    });
    const app = render(messages(model.messages, { follow }), size);
    for (const step of steps) {
      const before = app.frames.length;
      await model.take(step, app, (items) => app.rerender(messages(items, { follow })));
      expect(app.lastFrame()).toBe(model.frame);
      // No frame shows a guess.
      if (step.name !== "wheel") expect(app.frames.length - before).toBeLessThanOrEqual(1);
    }
    app.unmount();
  });
  const examples = [[DISPLACED], [CUT_DOWN], [REWRAPPED], [OVERFLOWED]] as never[];
  await fc.assert(property, {
    seed: 15,
    numRuns: examples.length + Number(process.env.RUNS ?? 25),
    examples,
  });
});

test("reads as few items of a billion as of a thousand", async () => {
  const reads = [];
  for (const count of [1000, 1e9]) {
    const items = countedItems(count, (index) => `item ${index}\nmore`);
    const app = render(feed({ items, follow: true, renderItem: (text) => text }), SIZE);
    expect(rowsOf(app)[2]).toBe(`item ${count - 1}`);
    await app.press("pageup", "home", "pagedown");
    await app.resize(5, 9);
    expect(top(app)).toBe("item 2");
    reads.push(items.reads);
  }
  expect(reads[1]).toBe(reads[0]);
});

test("an item keeps its state while others come and go, and is unmounted far from the view", async () => {
  const mounted = new Set<string>();
  function Counter({ name }: { name: string }) {
    const [clicks, setClicks] = useState(0);
    useEffect(() => {
      mounted.add(name);
      return () => void mounted.delete(name);
    }, [name]);
    return <Text onClick={() => setClicks(clicks + 1)}>{`${name}: ${clicks}`}</Text>;
  }
  const tree = (items: string[]) => (
    <StrictMode>{feed({ items, renderItem: (name) => <Counter name={name} /> })}</StrictMode>
  );
  const app = render(tree(numbered(500).slice(100)), SIZE);
  await app.click("item 101");
  app.rerender(tree(numbered(500)));
  expect(rowsOf(app).slice(0, 2)).toEqual(["item 100: 0", "item 101: 1"]);
  await app.wheel(0, 0, 40);
  expect(top(app)).toBe("item 220: 0");
  expect(mounted.size).toBeLessThan(45);
});

test("the item with the focus stays mounted, and takes keys, far from the view", async () => {
  const renderItem = (item: string) => (item === "item 0" ? <TextInput autoFocus /> : item);
  const scrollRef = createRef<FeedHandle>();
  const app = render(feed({ items: numbered(2000), renderItem, scrollRef }));
  await app.type("be");
  scrollRef.current?.scrollToItem(1500);
  expect(top(app)).toBe("item 1500");
  await app.type("fore");
  scrollRef.current?.scrollToItem(0);
  expect(top(app)).toBe("before");
});

test("follows an item that grows by its own state, and keeps the place when one above does", async () => {
  const grow = new Map<string, () => void>();
  function Growing({ name }: { name: string }) {
    const [rows, setRows] = useState(0);
    grow.set(name, () => setRows(rows + 30));
    return <Text>{name + "\nmore".repeat(rows)}</Text>;
  }
  const items = numbered(99);
  const app = render(feed({ items, follow: true, renderItem: (n) => <Growing name={n} /> }), SIZE);
  grow.get("item 98")?.();
  expect(rowsOf(app)).toEqual(Array(4).fill("more"));
  await app.wheel(0, 0, -11);
  grow.get("item 90")?.();
  expect(top(app)).toBe("item 92");
});

test("with no itemKey, a reader stays in an item that is replaced as it streams", async () => {
  const tree = (words: number) =>
    feed({ items: ["hi", message(1, words).text], follow: true, renderItem: (text) => text });
  const app = render(tree(300), SIZE);
  await app.wheel(0, 0, -9);
  const before = app.lastFrame();
  app.rerender(tree(400));
  expect(app.lastFrame()).toBe(before);
});

test("keeps the place through a spell with no items, and in an array changed in place", async () => {
  const items = numbered(200);
  const app = render(feed({ items }), SIZE);
  await app.wheel(0, 0, 30);
  app.rerender(feed({ items: [], emptyText: "Loading" }));
  expect(app.lastFrame()).toBe("Loading");
  app.rerender(feed({ items }));
  items.splice(0, 50);
  app.rerender(feed({ items }));
  expect(top(app)).toBe("item 90");
});

test("follow jumps to the end when it is turned on, and when the first items come", () => {
  const app = render(feed({ items: numbered(500) }), SIZE);
  app.rerender(feed({ items: numbered(500), follow: true }));
  expect(top(app)).toBe("item 496");
  const empty = render(feed({ items: [], follow: true }), SIZE);
  empty.rerender(feed({ items: numbered(500), follow: true }));
  expect(top(empty)).toBe("item 496");
});

test("gets past any number of items with no height", async () => {
  const renderItem = (text: string, index: number) => (index % 1000 === 0 ? text : null);
  const app = render(feed({ items: numbered(2500), renderItem }), SIZE);
  expect(rowsOf(app)).toEqual(["item 0", "item 1000", "item 2000"]);
});

test("the scrollbar stands for every item, and can be dragged", async () => {
  const app = render(<Feed items={numbered(3004)} />, SIZE);
  expect(rowsOf(app).map((row) => row.at(-1))).toEqual(["█", "│", "│", "│"]);
  await app.drag({ y: 0, x: 13 }, { y: 2, x: 13 });
  expect(rowsOf(app).slice(0, 3)).toEqual(["item 2000    │", "item 2001    │", "item 2002    █"]);
  await app.click(3, 13);
  expect(rowsOf(app)[3]).toBe("item 3003    █");
});

test("scrollRef scrolls by rows and to items, and onScroll tells where the view ends up", () => {
  const scrollRef = createRef<FeedHandle>();
  const onScroll = vi.fn();
  const renderItem = (text: string) => `${text}\nmore`;
  const tree = (count: number) =>
    feed({ items: numbered(count), renderItem, scrollRef, onScroll, follow: true });
  const app = render(tree(1000), SIZE);
  const scroll = scrollRef.current as FeedHandle;
  expect([scroll.scrollY, scroll.maxScrollY, scroll.isFollowing]).toEqual([1996, 1996, true]);
  scroll.scrollToItem(300);
  expect([top(app), scroll.isFollowing]).toEqual(["item 300", false]);
  scroll.scrollBy(101);
  expect(rowsOf(app).slice(0, 2)).toEqual(["more", "item 351"]);
  expect(scroll.topItem).toBe(350);
  scroll.scrollTo(40);
  expect(top(app)).toBe("item 20");
  expect(onScroll.mock.calls.map(([{ scrollY }]) => scrollY)).toEqual([1996, 600, 701, 40]);
  scroll.scrollToItem(5000);
  app.rerender(tree(1001));
  expect([top(app), scroll.isFollowing]).toEqual(["item 999", true]);
  expect(() => scroll.scrollToItem(0.5)).toThrow("scrollToItem() needs");
});

test("the terminal does the scrolling, also as items are mounted and unmounted", async () => {
  const items = Array.from({ length: 500 }, (_, id) => message(id, 9 + (id % 20)));
  const emulator = new Emulator(20, 60);
  renderOnEmulator(messages(items, { scrollbar: true }), {}, emulator);
  await emulator.settled();
  let rows = emulator.lines();
  for (let step = 0; step < 120; step++) {
    emulator.writes.length = 0;
    emulator.stdin.write("\x1b[B");
    await emulator.settled();
    const text = (row: string) => row.slice(0, 59);
    expect(emulator.lines().slice(0, -1).map(text)).toEqual(rows.slice(1).map(text));
    expect(emulator.writes.join("").length).toBeLessThan(160);
    rows = emulator.lines();
  }
});

test("it does so too for the wheel going up, and for items that come while following", async () => {
  const items = Array.from({ length: 520 }, (_, id) => message(id, 9 + (id % 20)));
  const tree = (count: number) =>
    messages(items.slice(0, count), { scrollbar: true, follow: true });
  const emulator = new Emulator(40, 60);
  const app = renderOnEmulator(tree(500), {}, emulator);
  await emulator.settled();
  const textOf = () => emulator.lines().map((row) => row.slice(0, 59).trimEnd());
  for (let step = 1; step <= 60; step++) {
    const before = new Set(textOf());
    emulator.writes.length = 0;
    if (step <= 20) app.rerender(tree(500 + step));
    else emulator.stdin.write("\x1b[<64;1;1M");
    await emulator.settled();
    const newText = textOf()
      .filter((row) => !before.has(row))
      .join("");
    expect(newText).not.toBe("");
    expect(emulator.writes.join("").length).toBeLessThan(newText.length + 200);
  }
});

test("fills what its neighbours leave, and is whole in a string", () => {
  const app = render(
    <Column flexGrow={1}>
      <Row flexGrow={1}>
        <Text>side</Text>
        <Box flexGrow={1}>{feed({ items: numbered(50), follow: true })}</Box>
      </Row>
      <Text>prompt</Text>
    </Column>,
    { rows: 4, columns: 30 },
  );
  const line = "─".repeat(24);
  const item = "item 49".padEnd(24);
  expect(rowsOf(app)).toEqual([`side┌${line}┐`, `    │${item}│`, `    └${line}┘`, "prompt"]);
  expect(renderToString(feed({ items: numbered(300) }))).toBe(numbered(300).join("\n"));
});

test("refuses bad props in its own name", () => {
  expect(() => renderToString(<Feed items={5 as never} />)).toThrow("<Feed> cannot take 5");
});

test("a jump that is asked for while the feed is hidden is made when it shows", async () => {
  const ref = createRef<FeedHandle>();
  const items = Array.from({ length: 500 }, (_, index) => `item ${index}`);
  const list = feed({ items, scrollRef: ref });
  const tree = (display: "flex" | "none") => (
    <Column flexGrow={1} display={display}>
      {list}
    </Column>
  );
  const app = render(tree("flex"), SIZE);
  app.rerender(tree("none"));
  ref.current?.scrollToItem(300);
  app.rerender(tree("none"));
  app.rerender(tree("flex"));
  expect(top(app)).toBe("item 300");
  await app.press("pagedown");
  expect(top(app)).toBe("item 304");
});
