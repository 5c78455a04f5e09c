import { delscreen, newterm } from "react-curses/curses";
import { expect, onTestFinished, test, vi } from "vitest";
import { play } from "../../examples/classic/play.js";
import { Emulator } from "../support/emulator.js";

/** The food always falls on the first free square. */
function start(rows = 6, columns = 40) {
  const emulator = new Emulator(rows, columns);
  const screen = newterm("xterm-256color", emulator.stdout, emulator.stdin);
  const ended = play(() => 0);
  onTestFinished(() => {
    delscreen(screen);
  });
  const shows = (pattern: RegExp) =>
    vi.waitFor(() => expect(emulator.lines().join("\n")).toMatch(pattern), {
      timeout: 60_000,
      interval: 5,
    });
  return { emulator, ended, shows, type: (keys: string) => emulator.stdin.write(keys) };
}

test("the snake waits for a key, eats, grows, and cannot turn back on itself", async () => {
  const { emulator, shows, type } = start();
  await shows(/Score 0 .*Arrows go/);
  type("khhhhhl ");
  await shows(/Score 1 .*Arrows go/);
  expect(emulator.lines().slice(0, 3)).toEqual([
    `┌${"─".repeat(38)}┐`,
    `│::..()${" ".repeat(32)}│`,
    `│${" ".repeat(38)}│`,
  ]);
});

test("it goes on by itself until it hits the wall, and Space starts again", async () => {
  const { shows, type } = start();
  type("\x1bOB");
  await shows(/xx.*Game over/s);
  type(" ");
  await shows(/::.*Arrows go/s);
});

test("it follows a resize, even to a screen with no room", async () => {
  const { emulator, shows } = start();
  await emulator.resize(2, 20);
  await shows(/^\n?Too small/);
  await emulator.resize(5, 21);
  await shows(/^┌─{18}┐/);
});

test.each([
  ["q", "q"],
  ["Ctrl-C", "\x03"],
  ["the end of input", ""],
])("%s quits", async (_name, keys) => {
  const { emulator, ended, type } = start();
  if (keys) type(keys);
  else emulator.stdin.end();
  await expect(ended).resolves.toBeUndefined();
});
