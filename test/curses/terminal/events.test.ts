import { expect, test } from "vitest";
import { TerminalEvents } from "../../../src/curses/terminal/events.js";

test("listeners that come or go during an event count from the next one", () => {
  const events = new TerminalEvents();
  const heard: string[] = [];
  const stopFirst = events.on("resize", () => {
    heard.push("first");
    stopFirst();
    stopSecond();
    events.on("resize", () => heard.push("late"));
  });
  const stopSecond = events.on("resize", () => heard.push("second"));
  expect([events.emit("resize"), events.emit("resize"), events.emit("close")]).toEqual([
    true,
    true,
    false,
  ]);
  expect(heard).toEqual(["first", "second", "late"]);
});
