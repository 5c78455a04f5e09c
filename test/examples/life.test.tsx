import { cleanup, render, type TestInstance } from "react-curses/testing";
import { afterEach, expect, test, vi } from "vitest";
import { Life } from "../../examples/life/life.js";
import { PATTERNS, plant } from "../../examples/life/patterns.js";
import { World } from "../../examples/life/world.js";

afterEach(() => {
  cleanup();
  vi.useRealTimers();
});

async function emptyBoard(): Promise<TestInstance> {
  const app = render(<Life startsPaused />, { rows: 9, columns: 60 });
  await app.press("c");
  return app;
}

/** The living cells, a character each. */
const board = (app: TestInstance): string[] =>
  app
    .lastFrame()
    .split("\n")
    .slice(1, 6)
    .map((row) => row.slice(1, -1).replaceAll("██", "#").replaceAll("  ", ".").slice(0, 6));

test("a quick drag draws an unbroken line, which then lives by the rules", async () => {
  const app = await emptyBoard();
  await app.drag({ y: 3, x: 3 }, { y: 3, x: 8 });
  expect(board(app)).toEqual(["......", "......", ".###..", "......", "......"]);
  const writes = app.stdout.writes.length;
  await app.press("n");
  expect(board(app)).toEqual(["......", "..#...", "..#...", "..#...", "......"]);
  expect(app.lastFrame()).toContain("Generation 1, 3 alive");
  expect(app.stdout.writes.length - writes).toBe(1);
  expect([app.cell(2, 5).color, app.cell(3, 5).color]).toEqual(["green", "cyan"]);
});

test("a stroke that starts on a living cell rubs out, and one off the board does no harm", async () => {
  const app = await emptyBoard();
  await app.drag({ y: 1, x: 5 }, { y: 8, x: 5 });
  expect(app.lastFrame()).toContain("5 alive");
  await app.drag({ y: 2, x: 6 }, { y: 4, x: 6 });
  expect(board(app)).toEqual(["..#...", "......", "......", "......", "..#..."]);
});

test("the cells outlive a resize", async () => {
  const app = await emptyBoard();
  await app.click(2, 3);
  await app.resize(12, 70);
  expect(board(app)).toEqual(["......", ".#....", "......", "......", "......"]);
});

test("it runs at the speed shown, and has no timer while paused", async () => {
  vi.useFakeTimers({ toFake: ["setInterval", "clearInterval"] });
  const app = render(<Life />);
  await app.press("+");
  vi.advanceTimersByTime(1000);
  await app.waitFor(/20 a second +Generation 20,/);
  await app.press("space");
  expect(vi.getTimerCount()).toBe(0);
});

test("p goes through the patterns, r scatters and q quits", async () => {
  const app = render(<Life startsPaused />);
  await app.press("p");
  expect(app.lastFrame()).toMatch(/Queen bee shuttle.*Generation 0, 20 alive/s);
  await app.press("p");
  expect(app.lastFrame()).toMatch(/Glider.*5 alive/s);
  await app.press("r");
  expect(app.lastFrame()).toMatch(/Random soup.* \d{3} alive/s);
  await app.press("q");
  await app.waitUntilExit();
});

test.each([
  ["Queen bee shuttle", 30],
  ["Pulsar", 3],
  ["Glider", 4 * 30],
  ["Spaceship", 2 * 30],
])("the %s is back after %i generations, round the edges if need be", (name, period) => {
  const world = new World(30, 30);
  const picture = () =>
    Array.from({ length: 900 }, (_, i) => world.ageAt(i % 30, Math.floor(i / 30)) > 0);
  for (const pattern of PATTERNS) if (pattern.name === name) plant(world, pattern);
  const start = picture();
  world.step();
  expect(picture()).not.toEqual(start);
  while (world.generation < period) world.step();
  expect(picture()).toEqual(start);
});
