import type { ReactNode } from "react";
import { render } from "react-curses/testing";
import { Dialog, type ShowToast, TextInput, ThemeProvider, useToast } from "react-curses/widgets";
import { afterEach, expect, test, vi } from "vitest";
import { numbered, rowsOf } from "../support.js";

afterEach(() => void vi.useRealTimers());

function mount(more?: ReactNode, size = { rows: 8, columns: 24 }) {
  const shows = new Set<ShowToast>();
  function Field() {
    shows.add(useToast());
    return <TextInput autoFocus />;
  }
  const app = render(
    <ThemeProvider theme={{ accent: "magenta" }}>
      <Field />
      {more}
    </ThemeProvider>,
    size,
  );
  return { app, toast: [...shows][0] };
}

test("toasts stack at the top right, leave the focus alone, and go in their own time", async () => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  const { app, toast } = mount();
  toast("Saved", { type: "success" });
  const dismiss = toast("No disk", { type: "error", duration: Infinity });
  await app.type("hi");
  expect(rowsOf(app)).toEqual([
    "hi         ╭───────────╮",
    "           │ ✗ No disk │",
    "           ╰───────────╯",
    "           ╭───────────╮",
    "           │ ✓ Saved   │",
    "           ╰───────────╯",
  ]);
  vi.advanceTimersByTime(4000);
  await app.settle();
  expect([app.find("Saved"), vi.getTimerCount()]).toEqual([null, 0]);
  dismiss();
  await app.settle();
  expect(rowsOf(app)).toEqual(["hi"]);
});

test("an option that is null has its default", async () => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  const { app, toast } = mount();
  toast("Saved", { type: null, duration: null } as never);
  await app.settle();
  vi.advanceTimersByTime(3999);
  await app.settle();
  expect(rowsOf(app)[1]?.trim()).toBe("│ Saved │");
});

test("a click dismisses one, and Esc all; a repeat does not pile up", async () => {
  const { app, toast } = mount();
  for (const message of ["one", "two", "one"]) toast(message);
  await app.settle();
  await app.click("one");
  expect(app.lastFrame().match(/\w+/g)).toEqual(["two"]);
  await app.press("escape");
  expect(app.lastFrame()).toBe("");
});

test("of a flood, a short screen shows the newest that fit whole, over any dialog", async () => {
  const { app, toast } = mount(<Dialog width="100%" height="100%" />, { rows: 5, columns: 14 });
  for (const message of numbered(100)) toast(message);
  await app.settle();
  expect(rowsOf(app)).toEqual([
    "╭──╭─────────╮",
    "│  │ item 99 │",
    "│  ╰─────────╯",
    "│            │",
    "╰────────────╯",
  ]);
});

test("a toast has its caller's theme, outlives its caller, and stays in its own app", async () => {
  const [{ app, toast }, other] = [mount(), mount()];
  toast("Closed");
  app.rerender(null);
  await other.app.settle();
  expect(app.cell(0, 23)).toMatchObject({ text: "╮", color: "magenta" });
  expect(other.app.lastFrame()).toBe("");
});

test("bad options are a clear error", () => {
  expect(() => mount().toast("a", { duration: -1 })).toThrow("-1 for its duration prop");
});
