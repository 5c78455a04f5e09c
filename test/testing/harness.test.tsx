import { useEffect, useState } from "react";
import { Static, Text, useCapabilities, useInput } from "react-curses";
import { cleanup, render } from "react-curses/testing";
import { afterEach, expect, test, vi } from "vitest";
import { rows } from "../support/app.js";

afterEach(() => {
  cleanup();
  vi.useRealTimers();
});

function Echo() {
  const [names, setNames] = useState<string[]>([]);
  useInput((_input, key) => setNames([...names, (key.ctrl ? "^" : "") + key.name]));
  return <Text>{names.join(" ")}</Text>;
}

test("it has the shape of ink-testing-library, and is synchronous", () => {
  const { lastFrame, frames, rerender, stdin, stdout, unmount } = render(<Text>{"a  \n\n"}</Text>);
  expect(lastFrame()).toBe("a");
  rerender(<Echo />);
  stdin.write("\x1b[");
  stdin.write("A");
  expect(stdout.lastFrame()).toBe("up");
  unmount();
  expect([frames, lastFrame()]).toEqual([["a", "", "up"], "up"]);
});

test("type and press go through the key decoder, a lone Esc with no wait", async () => {
  vi.useFakeTimers();
  const app = render(<Echo />);
  await app.type("a é\n");
  await app.press("ctrl+a", "escape", "end", "backspace", "f5");
  expect(app.lastFrame()).toBe("a space é enter ^a escape end backspace f5");
  await expect(app.press("hyper+x")).rejects.toThrow('Unknown modifier "hyper"');
});

test("an awaited call returns once a chain of effects and promises has settled", async () => {
  function Chain() {
    const [step, setStep] = useState(0);
    useInput(() => setStep(1));
    useEffect(() => {
      if (step > 0 && step < 20) Promise.resolve().then(() => setStep(step + 1));
    }, [step]);
    return step;
  }
  const app = render(<Chain />);
  await app.press("a");
  expect(app.frames.at(-1)).toBe("20");
});

test("waitFor takes a text, a pattern, a predicate or assertions", async () => {
  function Late() {
    const [text, setText] = useState("early");
    useEffect(() => void setTimeout(setText, 1, "late"), []);
    return text;
  }
  const conditions = [
    "late",
    /^l/,
    (frame: string) => frame === "late",
    (frame: string) => void expect(frame).toBe("late"),
  ];
  for (const condition of conditions) {
    const app = render(<Late />);
    await app.waitFor(condition);
    expect(app.lastFrame()).toBe("late");
  }
});

test("a condition that gives undefined passes, unless waitFor is strict", async () => {
  const app = render("text");
  const find = (wanted: string) => () => ["a"].find((item) => item === wanted);
  await app.waitFor(find("b"));
  await app.waitFor(find("a"), { strict: true });
  await expect(app.waitFor(find("b"), { strict: true, timeout: 0 })).rejects.toThrow("gave up");
});

test("a failed waitFor or click prints the screen", async () => {
  const app = render(<Text>{"one\ntwo"}</Text>);
  await expect(app.waitFor("three", { timeout: 0 })).rejects.toThrow(/"three".*\| one\n\| two/s);
  await expect(app.click("three")).rejects.toThrow(/not on the screen.*\| one/s);
  await expect(app.click(99, 0)).rejects.toThrow("not a cell");
});

test("find counts columns, and cell reads both halves of a wide character", () => {
  const app = render(
    <Text>
      {"\n日本 "}
      <Text href="https://example.com/">go</Text>
    </Text>,
  );
  expect([app.find("go"), app.find(/本/), app.find("none")]).toEqual([
    { y: 1, x: 5 },
    { y: 1, x: 2 },
    null,
  ]);
  expect([app.cell(1, 0).text, app.cell(1, 1).text, app.cell(1, 5).href]).toEqual([
    "日",
    "",
    "https://example.com/",
  ]);
  expect(() => app.cell(24, 0)).toThrow("no cell (24, 0)");
});

test("the bytes written are those of the real update", () => {
  const app = render("count 10");
  const before = app.bytesWritten();
  app.rerender("count 11");
  expect([app.stdout.writes.at(-1), app.bytesWritten() - before]).toEqual(["\b1", 2]);
});

test("env describes the terminal", () => {
  const Colors = () => useCapabilities().colorCount;
  const frames = [{}, { NO_COLOR: "1" }, { TERM: "linux" }].map((env) =>
    render(<Colors />, { env }).lastFrame(),
  );
  expect(frames).toEqual(["16777216", "0", "8"]);
});

test("inline frames begin with what was printed above them", () => {
  const app = render(
    <>
      <Static items={["a", "b"]}>{(item) => item}</Static>live
    </>,
    { inline: true },
  );
  expect(app.lastFrame()).toBe(rows("a", "b", "live"));
});

test("what the app throws, the harness throws", async () => {
  function Broken() {
    useInput(() => {
      throw new Error("boom");
    });
    return null;
  }
  expect(() => render(<Text width={-1} />)).toThrow("width");
  await expect(render(<Broken />).press("a")).rejects.toThrow("boom");
});

test("cleanup unmounts every app", () => {
  const apps = [render("a"), render("b")];
  cleanup();
  expect(apps.map(({ screen }) => screen.isDeleted)).toEqual([true, true]);
});

test("a mouse button or a direction that does not exist is refused", async () => {
  const app = render(<Text>here</Text>);
  await expect(app.click("here", { button: "Right" as never })).rejects.toThrow(
    'There is no button "Right": expected one of "left", "middle", "right".',
  );
  await expect(app.wheel("here", "back" as never)).rejects.toThrow('There is no direction "back"');
});
