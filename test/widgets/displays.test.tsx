import { Row, renderToString, Text } from "react-curses";
import { render } from "react-curses/testing";
import { KeyHints, ProgressBar, Sparkline, Spinner } from "react-curses/widgets";
import { afterEach, describe, expect, test, vi } from "vitest";
import { rowsOf } from "./support.js";

afterEach(() => void vi.useRealTimers());

describe("ProgressBar", () => {
  test.each([
    [0, 100, "░░░░░░░░░░   0%"],
    [29, 100, "██▉░░░░░░░  29%"],
    [999, 1000, "█████████▉  99%"],
    [7, 5, "██████████ 100%"],
    [-1, 5, "░░░░░░░░░░   0%"],
    [0, 0, "░░░░░░░░░░   0%"],
    [Number.NaN, 1, "░░░░░░░░░░   0%"],
  ])("%d of %d", (value, max, row) => {
    expect(renderToString(<ProgressBar value={value} max={max} />, { columns: 15 })).toBe(row);
  });

  test("it takes what a row leaves, and one row of a column", () => {
    const app = render(
      <>
        <Row>
          <Text>[</Text>
          <ProgressBar value={50} showPercent={false} />
          <Text>]</Text>
        </Row>
        <ProgressBar value={50} label="get" />
        <Text>foot</Text>
      </>,
      { columns: 13 },
    );
    expect(rowsOf(app)).toEqual(["[█████▌░░░░░]", "get ██░░  50%", "foot"]);
  });
});

describe("Sparkline", () => {
  test("it shows the newest values that fit, with gaps for what is no number", () => {
    const data = [1000, 0, 1, 2, 3, Number.NaN, 5, 6, 7];
    expect(renderToString(<Sparkline data={data} />, { columns: 8 })).toBe("▁▂▃▄ ▆▇█");
  });

  test("it has a height and a range", () => {
    const app = render(<Sparkline data={[-5, 10, 17, 18, 25, 99]} min={10} max={25} height={2} />);
    expect(rowsOf(app)).toEqual(["   ▁██", "▁▁████"]);
  });

  test("it fills the room that it grows into", () => {
    const app = render(<Sparkline data={[0, 1]} flexGrow={1} />, { rows: 3 });
    expect(rowsOf(app)).toEqual([" █", " █", "▁█"]);
  });

  test("flat and negative data are drawn", () => {
    expect(renderToString(<Sparkline data={[0, 0]} />)).toBe("▁▁");
    expect(renderToString(<Sparkline data={[-7, -4, 0]} />)).toBe("▁▄█");
  });
});

test("spinners share one timer, which goes with the last of them", async () => {
  vi.useFakeTimers({ toFake: ["setInterval", "clearInterval"] });
  const app = render(
    <>
      <Spinner label="Loading" />
      <Text>
        in <Spinner type="line" /> text
      </Text>
    </>,
  );
  expect(rowsOf(app)).toEqual(["⠋ Loading", "in - text"]);
  await app.settle();
  expect(vi.getTimerCount()).toBe(1);
  vi.advanceTimersToNextTimer();
  await app.settle();
  expect(app.frames.slice(1)).toEqual(["⠙ Loading\nin \\ text"]);
  app.rerender(<Text>done</Text>);
  await app.settle();
  expect(vi.getTimerCount()).toBe(0);
});

describe("KeyHints", () => {
  test("hints that do not fit whole are dropped", async () => {
    const app = render(<KeyHints hints={{ q: "quit", "/": "search", n: "next" }} />, {
      columns: 24,
    });
    expect(rowsOf(app)).toEqual(["q quit  / search  n next"]);
    await app.resize(24, 23);
    expect(rowsOf(app)).toEqual(["q quit  / search"]);
  });

  test("a hint can be clicked, and the mouse is captured only then", async () => {
    const onPress = vi.fn();
    const app = render(<KeyHints hints={[{ key: "q", label: "quit" }]} />);
    expect(app.stdout.writes.join("")).not.toContain("?1000h");
    app.rerender(<KeyHints hints={[{ key: "q", label: "quit", onPress }]} />);
    await app.click("quit");
    expect(onPress).toHaveBeenCalledOnce();
  });
});
