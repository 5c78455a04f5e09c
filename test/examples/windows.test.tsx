import { cleanup, render, type TestInstance } from "react-curses/testing";
import { afterEach, expect, test } from "vitest";
import { Desktop } from "../../examples/windows/desktop.js";

afterEach(cleanup);

/** The top window has the double border. */
function topWindow(app: TestInstance) {
  const [start, end] = [app.find("╔"), app.find("╝")];
  if (!start || !end) throw new Error(`No window is on top:\n${app.lastFrame()}`);
  const title = /╔═ (\w+)/.exec(app.lastFrame())?.[1];
  return { title, ...start, height: end.y - start.y + 1, width: end.x - start.x + 1 };
}

test("a drag moves a window, and moving it back restores what it covered", async () => {
  const app = render(<Desktop />);
  const [frame, start] = [app.lastFrame(), topWindow(app)];
  await app.drag({ y: 11, x: 6 }, { y: 3, x: 36 });
  expect(topWindow(app)).toEqual({ ...start, y: start.y - 8, x: start.x + 30 });
  await app.drag({ y: 3, x: 36 }, { y: 11, x: 6 });
  expect(app.lastFrame()).toBe(frame);
});

test("the corner resizes, down to a least size", async () => {
  const app = render(<Desktop />);
  const start = topWindow(app);
  await app.drag("╝", { y: 20, x: 60 });
  expect(topWindow(app)).toEqual({ ...start, height: 21 - start.y, width: 61 - start.x });
  await app.drag("╝", { y: 0, x: 0 });
  expect(topWindow(app)).toMatchObject({ y: start.y, x: start.x, height: 3 });
});

test("a click or Tab raises", async () => {
  const app = render(<Desktop />);
  await app.click("Pad");
  expect(topWindow(app).title).toBe("Pad");
  await app.press("tab");
  expect(topWindow(app).title).toBe("Derived");
  await app.press("shift+tab");
  expect(topWindow(app).title).toBe("Pad");
});

test("arrows move and resize, as far as the edge", async () => {
  const app = render(<Desktop />);
  const { height, width } = topWindow(app);
  await app.press("up", "left", "left", "left", "left", "shift+down", "shift+right");
  expect(topWindow(app)).toMatchObject({ y: 10, x: 0, height: height + 1, width: width + 2 });
});

test("the pad scrolls by key while on top, and by wheel at any time", async () => {
  const app = render(<Desktop />);
  await app.press("end");
  expect(app.lastFrame()).not.toContain("198");
  await app.press("tab", "end");
  expect(app.lastFrame()).toContain("99  198  297");
  await app.click("198");
  await app.press("up");
  expect(topWindow(app).y).toBe(0);
  await app.press("tab");
  await app.wheel("198", -99);
  expect(app.lastFrame()).toContain("1    2    3");
});

test("what the derived windows show is read back from their parent", () => {
  expect(render(<Desktop />).lastFrame()).toContain("by curses, by React");
});

test("windows close and open, and the keys work with none left", async () => {
  const app = render(<Desktop />);
  await app.click("[x]");
  expect(app.lastFrame()).not.toContain("Pad");
  await app.press("x", "x", "x", "x", "tab", "up");
  expect(app.lastFrame().trim()).toMatch(/^q quit.*$/);
  await app.press("n");
  expect(topWindow(app).title).toBe("Pad");
  await app.press("q");
  await app.waitUntilExit();
});

test("a spell on a tiny screen loses no window's place", async () => {
  const app = render(<Desktop />);
  const frame = app.lastFrame();
  await app.resize(5, 20);
  expect(topWindow(app)).toMatchObject({ y: 0, x: 0, height: 4, width: 20 });
  await app.resize(1, 1);
  await app.resize(24, 80);
  expect(app.lastFrame()).toBe(frame);
});
