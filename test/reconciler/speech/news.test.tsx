import type { ReactNode } from "react";
import { Column, Pad, Row, Text, useInput } from "react-curses";
import { cleanup, render } from "react-curses/testing";
import { KeyHints, List, TextInput } from "react-curses/widgets";
import { afterEach, expect, test, vi } from "vitest";
import { REST_MS } from "../../../src/reconciler/speech/news.js";
import { numbered } from "../inline/mount.js";

afterEach(() => {
  cleanup();
  vi.useRealTimers();
});

/** Starts on `first`. `next` shows another tree, and returns what that says. */
function listen(first: ReactNode) {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "performance"] });
  const app = render(first, { screenReader: true });
  app.spoken();
  const next = (node: ReactNode) => {
    app.rerender(node);
    return app.spoken();
  };
  const rest = () => {
    vi.advanceTimersByTime(REST_MS + 1);
    return app.spoken();
  };
  return { app, next, rest };
}

const lines = (...all: string[]) => all.map((text, at) => <Text key={at}>{text}</Text>);

test("not a byte is written for colour, layout, order, a resize or what goes", async () => {
  const { app } = listen(<Column>{lines("a", "b  c", "d")}</Column>);
  const bytes = app.bytesWritten();
  app.rerender(
    <Column color="red" padding={3}>
      {lines("b c", "a")}
    </Column>,
  );
  await app.resize(10, 30);
  await app.press("x");
  expect(app.bytesWritten()).toBe(bytes);
});

test("only new and changed lines are said, a twin and a line that comes back among them", () => {
  const { next } = listen(lines("a", "b"));
  expect(next(lines("a", "c", "b"))).toEqual(["c"]);
  expect(next(lines("a", "c", "b", "a"))).toEqual(["a"]);
  expect(next(lines("b"))).toEqual([]);
  expect(next(lines("c", "b"))).toEqual(["c"]);
});

test("a window on a numbered log is not taken for ticking", () => {
  const log = numbered(20);
  const { next } = listen(lines(...log.slice(0, 3)));
  const heard = log.slice(3).flatMap((_, at) => next(lines(...log.slice(at + 1, at + 4))));
  expect(heard).toEqual(log.slice(3));
});

test("a line that ticks falls silent, and is said once it rests", () => {
  const { next, rest } = listen(lines("0 files"));
  const heard = [1, 2, 3, 4, 5, 6].flatMap((count) => {
    vi.advanceTimersByTime(1000);
    return next(lines(`${count} files`));
  });
  expect(heard).toEqual(["1 files", "2 files", "3 files"]);
  expect(rest()).toEqual(["6 files"]);
  expect(rest()).toEqual([]);
});

test("new words in a ticking line are said at once, and what is held is said at exit", () => {
  const { app, next } = listen(lines("- get"));
  expect([..."\\|/-\\"].flatMap((frame) => next(lines(`${frame} get`)))).toEqual([]);
  expect(next(lines("✓ get"))).toEqual(["✓ get"]);
  expect(next(lines("| link"))).toEqual(["| link"]);
  expect(next(lines("/ link"))).toEqual([]);
  app.unmount();
  expect(app.spoken()).toEqual(["/ link"]);
});

test("every answer to a key is said, however quick", async () => {
  let count = 9;
  function Counter() {
    useInput(() => app.rerender(<Counter key={0} />));
    return <Text>Count {++count}</Text>;
  }
  const { app } = listen(<Counter key={0} />);
  await app.press(..."++++++");
  expect(app.spoken()).toEqual([11, 12, 13, 14, 15, 16].map((each) => `Count ${each}`));
});

test("aria-live says every change, or none, and urgent ones first", () => {
  const page = (count: number) => (
    <>
      <Text aria-live="polite">polite {count}</Text>
      <Column aria-live="off">{lines(...numbered(count, `off ${count}`))}</Column>
      <Text>
        Took <Text aria-role="timer">{count} s</Text>
      </Text>
      <Text aria-role="alert">{count}</Text>
    </>
  );
  const { app, next, rest } = listen(page(1));
  expect(app.lastFrame()).toBe("alert: 1\npolite 1\noff 1 0\nTook timer: 1 s");
  for (let count = 2; count < 8; count++) {
    expect(next(page(count))).toEqual([`alert: ${count}`, `polite ${count}`]);
  }
  expect(rest()).toEqual([]);
});

test("a choice is said, and the one that it clears is not", () => {
  const page = (chosen: string) =>
    ["a", "b", "c"].map((name) => (
      <Row key={name} aria-role="option" aria-state={{ selected: name === chosen }}>
        {name}
      </Row>
    ));
  expect(listen(page("c")).next(page("a"))).toEqual(["option: (selected) a"]);
});

test("the last line grows where it stands", () => {
  const { app, next } = listen(lines("The"));
  for (const text of ["The qui", "The quick", "The quick fox"]) next(lines(text));
  expect(app.lastFrame()).toBe("The quick fox");
});

test("text that streams above a field waits for its end", () => {
  const page = (...all: string[]) => (
    <>
      <Column>{lines(...all)}</Column>
      <TextInput autoFocus aria-label="Ask" />
    </>
  );
  const { next, rest } = listen(page("The qu"));
  expect(next(page("The quick"))).toEqual([]);
  expect(next(page("The quick fox.", "It"))).toEqual(["quick fox.", "It", "Ask:"]);
  expect(next(page("The quick fox.", "It ran."))).toEqual([]);
  expect(rest()).toEqual(["ran.", "Ask:"]);
});

test("dots that come and go write nothing", () => {
  const { next } = listen(lines("Wait"));
  expect([1, 2, 3, 0, 1].flatMap((dots) => next(lines(`Wait${".".repeat(dots)}`)))).toEqual([]);
});

test("a line that changes does not repeat the group beside it", () => {
  const page = (status: string) => (
    <Row>
      <Text>{status}</Text>
      <KeyHints hints={{ q: "quit" }} />
    </Row>
  );
  const { app, next } = listen(page("top"));
  expect(app.lastFrame()).toBe("top toolbar: q quit");
  expect(next(page("end"))).toEqual(["end"]);
});

test("a quiet list speaks only when the user moves in it", async () => {
  const list = (items: string[]) => <List autoFocus aria-live="off" items={items} />;
  const { app, next } = listen(list(["a", "b"]));
  expect(next(list(["c", "d"]))).toEqual([]);
  await app.press("down");
  expect(app.spoken()).toEqual(["option: (selected) d, 2 of 2"]);
});

test("scrolling a pad says what comes into view", async () => {
  const { app } = listen(
    <Pad height={3} autoFocus>
      <Text>{numbered(8).join("\n")}</Text>
    </Pad>,
  );
  await app.press("down", "down", "up", "end");
  expect(app.spoken()).toEqual([3, 4, 1, 5, 6, 7].map((line) => `line ${line}`));
});
