import { cleanup, render } from "react-curses/testing";
import { afterEach, expect, test } from "vitest";
import { Hello } from "../../examples/hello/hello.js";

afterEach(cleanup);

test("Space goes round the greetings, and the border stays in line", async () => {
  const app = render(<Hello />, { rows: 5, columns: 24 });
  await app.press("space", "space", "space");
  expect(app.lastFrame().split("\n")).toEqual([
    "╭─ react-curses ───────╮",
    "│     你好，世界！     │",
    "├──────────────────────┤",
    "│  Space next, q quit  │",
    "╰──────────────────────╯",
  ]);
  await app.press("space");
  expect(app.lastFrame()).toContain("Hello, world!");
});

test.each(["q", "ctrl+c"])("%s quits", async (key) => {
  const app = render(<Hello />);
  await app.press(key);
  await expect(app.waitUntilExit()).resolves.toBeUndefined();
});
