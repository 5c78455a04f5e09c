import fc from "fast-check";
import { Activity, createRef, type ReactNode, Suspense, use, useState } from "react";
import {
  Box,
  Column,
  Pad,
  type PadProps,
  Row,
  type ScrollHandle,
  Text,
  Window,
} from "react-curses";
import { cleanup, render } from "react-curses/testing";
import { afterEach, describe, expect, test, vi } from "vitest";
import { rows } from "../../support/app.js";
import { aScenario, type Message, ScrollModel } from "../../support/scroll-model.js";

afterEach(cleanup);

const SIZE = { rows: 3, columns: 12 };
const range = (from: number, to: number) => Array.from({ length: to - from }, (_, n) => from + n);
const lines = (ids: number[]) => ids.map((id) => <Text key={id}>line {id}</Text>);
const pad = (children: ReactNode, props: PadProps = {}) => (
  <Pad flexGrow={1} {...props}>
    {children}
  </Pad>
);
const top = (app: { lastFrame(): string }) => app.lastFrame().split("\n")[0];

async function scrolledBy(notches: number, node: ReactNode) {
  const app = render(node, SIZE);
  await app.wheel(0, 0, notches);
  return app;
}

describe("the reader's place", () => {
  const SHAPES: Record<string, (messages: Message[]) => ReactNode> = {
    "bare texts": (messages) => messages.map(({ id, text }) => <Text key={id}>{text}</Text>),
    "nested rows": (messages) => (
      <Column>
        {messages.map(({ id, text }) => (
          <Row key={id}>
            <Text width={0} />
            <Text flexGrow={1}>{text}</Text>
          </Row>
        ))}
      </Column>
    ),
  };

  test.for(Object.keys(SHAPES))("agrees with a plain model, among %s", async (shape) => {
    const property = fc.asyncProperty(aScenario, async ({ lengths, follow, steps }) => {
      const size = { rows: 5, columns: 20 };
      const model = new ScrollModel(lengths, size, { follow, staysAtStart: !follow });
      const tree = (messages: Message[]) =>
        pad(SHAPES[shape](messages), { follow, contentWidth: "100%" });
      const app = render(tree(model.messages), size);
      for (const step of steps) {
        await model.take(step, app, (messages) => app.rerender(tree(messages)));
        expect(app.lastFrame()).toBe(model.frame);
      }
      app.unmount();
    });
    await fc.assert(property, { seed: 12, numRuns: Number(process.env.RUNS ?? 25) });
  });

  test("is kept in one long text that is trimmed and added to", async () => {
    const log = (from: number) =>
      pad(
        range(from, from + 99)
          .map((n) => `line ${n}`)
          .join("\n"),
      );
    const app = await scrolledBy(10, log(0));
    app.rerender(log(12));
    expect(top(app)).toBe("line 30");
    app.rerender(log(-5));
    expect(top(app)).toBe("line 30");
  });

  test("is kept on a border, and in a gap between rows", async () => {
    const boxes = (from: number) =>
      pad(
        range(from, 9).map((id) => <Box key={id} title={`${id}`} height={2} />),
        { gap: 1 },
      );
    const app = await scrolledBy(2, boxes(0));
    for (const from of [1, -2]) {
      const before = app.lastFrame();
      app.rerender(boxes(from));
      expect(app.lastFrame()).toBe(before);
      await app.press("up");
    }
  });

  test("stays at its row when every row is replaced, even between a header and a footer", async () => {
    const page = (from: number) => pad(["head", lines(range(from, from + 20)), <Text key="f" />]);
    const app = await scrolledBy(2, page(0));
    app.rerender(page(100));
    expect(top(app)).toBe("line 105");
  });

  test("does not go after a row that moves away", async () => {
    const app = await scrolledBy(1, pad(lines(range(0, 20))));
    app.rerender(pad(lines([0, 1, 2, ...range(4, 20), 3])));
    expect(top(app)).toBe("line 4");
  });

  test("comes back with content that was suspended", async () => {
    const Wait = ({ until }: { until?: Promise<void> }) => (until ? use(until) : null);
    const tree = (until?: Promise<void>) =>
      pad(
        <Suspense fallback="wait">
          <Wait until={until} />
          {lines(range(0, 20))}
        </Suspense>,
      );
    const app = await scrolledBy(2, tree());
    app.rerender(tree(new Promise(() => {})));
    expect(app.lastFrame()).toBe("wait");
    app.rerender(tree());
    expect(top(app)).toBe("line 6");
  });

  test("is asked for through onScroll when the pad is controlled", async () => {
    function Controlled({ from }: { from: number }) {
      const [scrollY, setScrollY] = useState(9);
      return pad(lines(range(from, 30)), { scrollY, onScroll: (to) => setScrollY(to.scrollY) });
    }
    const app = render(<Controlled from={0} />, SIZE);
    app.rerender(<Controlled from={4} />);
    expect(app.frames).toEqual([rows("line 9", "line 10", "line 11")]);
  });

  test("is left to a program that moves scrollY itself, or keeps it at the end", () => {
    const onScroll = vi.fn();
    const tree = (from: number, scrollY: number) =>
      pad(lines(range(from, 30)), { scrollY, onScroll });
    const app = render(tree(0, 9), SIZE);
    app.rerender(tree(4, 5));
    app.rerender(tree(4, 999));
    app.rerender(tree(8, 999));
    expect(onScroll).not.toHaveBeenCalled();
  });
});

test("follow, once turned on, jumps to the end from anywhere", async () => {
  const app = await scrolledBy(1, pad(lines(range(0, 20))));
  app.rerender(pad(lines(range(0, 20)), { follow: true }));
  expect(top(app)).toBe("line 17");
});

describe("scrollRef", () => {
  test("scrolls, clamps and gives the position at once", () => {
    const scrollRef = createRef<ScrollHandle>();
    const onScroll = vi.fn();
    const app = render(pad(lines(range(0, 20)), { scrollRef, onScroll, contentWidth: 15 }), SIZE);
    const scroll = scrollRef.current as ScrollHandle;
    scroll.scrollBy(2);
    scroll.scrollBy(3, 1);
    expect(scroll).toMatchObject({ scrollY: 5, scrollX: 1, maxScrollY: 17, maxScrollX: 3 });
    expect(top(app)).toBe("ine 5");
    scroll.scrollTo(Infinity);
    expect(top(app)).toBe("ine 17");
    scroll.scrollTo(-4, 0);
    expect(top(app)).toBe("line 0");
    expect(onScroll.mock.lastCall?.[0]).toMatchObject({ scrollY: 0, scrollX: 0 });
    expect(() => scroll.scrollTo(Number.NaN)).toThrow("scrollTo() needs");
    app.unmount();
    expect(scrollRef.current).toBeNull();
    expect(() => scroll.scrollBy(1)).not.toThrow();
  });

  test("stops and restarts follow, as the user's scrolling does", () => {
    const scrollRef = createRef<ScrollHandle>();
    const tree = (count: number) => pad(lines(range(0, count)), { scrollRef, follow: true });
    const app = render(tree(10), SIZE);
    scrollRef.current?.scrollBy(-1);
    app.rerender(tree(12));
    expect([top(app), scrollRef.current?.isFollowing]).toEqual(["line 6", false]);
    scrollRef.current?.scrollTo(Infinity);
    app.rerender(tree(14));
    expect([top(app), scrollRef.current?.isFollowing]).toEqual(["line 11", true]);
  });
});

test("rowsAbove and rowsBelow are scrolled through as if they were there", async () => {
  function Virtual() {
    const [first, setFirst] = useState(0);
    return pad(lines(range(first, first + 3)), {
      rowsAbove: first,
      rowsBelow: 1e9 - first - 3,
      scrollbar: true,
      onScroll: ({ scrollY }) => setFirst(scrollY),
    });
  }
  const app = render(<Virtual />, { rows: 3, columns: 16 });
  await app.press("pagedown", "down");
  expect(top(app)).toBe("line 4         █");
  await app.press("end");
  expect(app.lastFrame()).toBe(rows("line 999999997 │", "line 999999998 │", "line 999999999 █"));
});

describe("a text with a wrap prop makes the pad wrap", () => {
  const asks = <Text wrap="truncate">x</Text>;
  const wraps = (app: { lastFrame(): string }) => top(app) === "aaaa bbbb";
  const tree = (extra: ReactNode) => pad(<>aaaa bbbb cccc dddd{extra}</>);

  test.for<[string, (isOut: boolean) => ReactNode]>([
    [
      "an Activity hides it",
      (out) => <Activity mode={out ? "hidden" : "visible"}>{asks}</Activity>,
    ],
    ["its container is hidden", (out) => <Box display={out ? "none" : "flex"}>{asks}</Box>],
    ["it is hidden", (out) => <Text wrap="wrap" display={out ? "none" : "flex"} />],
    ["it floats", (out) => <Window y={out ? 2 : undefined}>{asks}</Window>],
  ])("except while %s", ([, make]) => {
    const app = render(tree(make(true)), SIZE);
    const seen = [wraps(app)];
    for (const isOut of [false, true, false]) {
      app.rerender(tree(make(isOut)));
      seen.push(wraps(app));
    }
    app.rerender(tree(null));
    expect([...seen, wraps(app)]).toEqual([false, true, false, true, false]);
  });
});
