import { createRef, useEffect } from "react";
import { Column, renderToString, Text } from "react-curses";
import { render } from "react-curses/testing";
import { Feed, type FeedHandle } from "react-curses/widgets";
import { expect, test, vi } from "vitest";
import { numbered, rowsOf } from "../support.js";

const SIZE = { rows: 4, columns: 14 };

/** A feed of items that can take the focus, and the names of those that are mounted. */
function watchedFeed(props: object = {}, options: object = {}) {
  const mounted = new Set<string>();
  const scrollRef = createRef<FeedHandle>();
  function Item({ name }: { name: string }) {
    useEffect(() => {
      mounted.add(name);
      return () => void mounted.delete(name);
    }, [name]);
    return <Text focusable={name.endsWith("0")}>{name}</Text>;
  }
  const renderItem = (name: string) => <Item name={name} />;
  const tree = (count: number) => (
    <Feed items={numbered(count)} scrollbar={false} {...{ renderItem, scrollRef }} {...props} />
  );
  const app = render(tree(300), { ...SIZE, ...options });
  const scroll = scrollRef.current as FeedHandle;
  const jump = (index: number) => {
    scroll.scrollToItem(index);
    return app.settle();
  };
  return { app, mounted, scroll, jump, tree };
}

test("an item is let go once the focus has left it", async () => {
  const { app, mounted, jump } = watchedFeed();
  await app.click("item 0");
  await jump(100);
  expect(mounted).toContain("item 0");
  await app.click("item 100");
  await jump(200);
  expect([mounted.has("item 0"), mounted.has("item 100")]).toEqual([false, true]);
});

test("a held item takes no room, even next to the other mounted ones", async () => {
  const { app, scroll, jump } = watchedFeed();
  await jump(100);
  await app.click("item 100");
  // About a page and a half from the view, it is the first item outside them.
  for (const index of [84, 85, 86, 111, 112, 113]) {
    await jump(250);
    await jump(index);
    expect([rowsOf(app)[0], scroll.scrollY, scroll.maxScrollY]).toEqual([
      `item ${index}`,
      index,
      296,
    ]);
  }
});

test("a view deep in a tall item that a short one replaces stays as many rows down", async () => {
  const scrollRef = createRef<FeedHandle>();
  const tree = (first: string) => (
    <Feed
      items={[first, ...numbered(300)]}
      scrollbar={false}
      scrollRef={scrollRef}
      renderItem={(text) => <Text>{text}</Text>}
    />
  );
  const app = render(tree(numbered(200).join("\n")), SIZE);
  scrollRef.current?.scrollTo(150);
  await app.settle();
  app.rerender(tree("short"));
  await app.settle();
  expect(rowsOf(app)[0]).toBe("item 149");
});

test("a feed with room to spare keeps its item in view when tall ones come below or above", async () => {
  const tree = (items: string[]) => (
    <Feed items={items} scrollbar={false} renderItem={(text) => <Text>{text}</Text>} />
  );
  const app = render(tree(["first"]), SIZE);
  app.rerender(tree(["first", "a\nb\nc", "d\ne\nf"]));
  await app.settle();
  expect(rowsOf(app)).toEqual(["first", "a", "b", "c"]);
  const other = render(tree(["first"]), SIZE);
  other.rerender(tree(["a\nb\nc", "d\ne\nf", "first"]));
  await other.settle();
  expect(rowsOf(other)).toEqual(["d", "e", "f", "first"]);
});

test.for([[[]], [["item 0"]]])(
  "follow resumes once a scrolled feed is cut down to %j, which all shows",
  async ([few]) => {
    const tree = (items: string[]) => <Feed follow autoFocus items={items} scrollbar={false} />;
    const app = render(tree(numbered(50)), SIZE);
    await app.press("pageup");
    for (const items of [few, numbered(2), numbered(9)]) {
      app.rerender(tree(items));
      await app.settle();
    }
    expect(rowsOf(app)).toEqual(numbered(9).slice(-4));
  },
);

test.for([
  { follow: true, startsHidden: false },
  { follow: true, startsHidden: true },
  { follow: false, startsHidden: true },
])("a hidden feed mounts only a few items: %j", async ({ follow, startsHidden }) => {
  const seen = new Set<string>();
  const renderItem = (text: string) => seen.add(text) && <Text>{text}</Text>;
  const tree = (count: number, isHidden: boolean) => (
    <Column flexGrow={1} display={isHidden ? "none" : "flex"}>
      <Feed follow={follow} items={numbered(count)} scrollbar={false} renderItem={renderItem} />
    </Column>
  );
  const app = render(tree(500, startsHidden), SIZE);
  for (let count = 500; count <= 570; count += 7) {
    await app.settle();
    app.rerender(tree(count, count < 570));
  }
  await app.settle();
  expect(rowsOf(app)).toEqual(follow ? numbered(570).slice(-4) : numbered(4));
  expect(seen.size).toBeLessThan(150);
});

test("a burst is mounted whole only for a screen reader that follows it", async () => {
  const mountsBurst = async (follow: boolean, screenReader: boolean) => {
    const { app, mounted, tree } = watchedFeed({ follow }, { screenReader });
    app.rerender(tree(500));
    await app.settle();
    return mounted.has("item 300");
  };
  expect(await mountsBurst(true, true)).toBe(true);
  expect(await mountsBurst(true, false)).toBe(false);
  expect(await mountsBurst(false, true)).toBe(false);
});

test("calls the latest onScroll, and draws no item again for a scroll", async () => {
  const [first, second] = [vi.fn(), vi.fn()];
  const renderItem = vi.fn((item: string) => item);
  const tree = (onScroll: () => void) => (
    <Feed items={numbered(99)} {...{ renderItem, onScroll }} />
  );
  const app = render(tree(first), SIZE);
  app.rerender(tree(second));
  renderItem.mockClear();
  await app.wheel(0, 0, 4);
  expect([first.mock.calls, second.mock.lastCall?.[0].scrollY]).toEqual([[], 12]);
  const drawn = renderItem.mock.calls.map(([item]) => item);
  expect(drawn).toEqual([...new Set(drawn)]);
  expect(drawn).not.toContain("item 12");
});

test("emptyText shows only while there are no items, on a screen and in a string", () => {
  const shown = (items: string[]) => {
    const feed = <Feed items={items} emptyText="None" />;
    return [render(feed, SIZE).lastFrame(), renderToString(feed)];
  };
  expect([shown([]), shown(["a"])]).toEqual([
    ["None", "None"],
    ["a", "a"],
  ]);
});

test("in a string, each item is drawn once, and scrollRef stays empty", () => {
  const scrollRef = createRef<FeedHandle>();
  const renderItem = vi.fn((item: string, index: number) => `${index}${item}`);
  const text = renderToString(<Feed items={["a", "b"]} {...{ renderItem, scrollRef }} />);
  expect([text, renderItem.mock.calls.length, scrollRef.current]).toEqual(["0a\n1b", 2, null]);
});

test.for([
  [undefined, "item"],
  [false, ""],
] as const)("with selectable %s, a drag copies %j", async ([selectable, copied]) => {
  const app = render(<Feed items={numbered(9)} selectable={selectable} />, SIZE);
  await app.drag({ y: 0, x: 0 }, { y: 0, x: 3 });
  expect(app.clipboard()).toBe(copied);
});
