import { cleanup, render, type TestInstance } from "react-curses/testing";
import { afterEach, expect, test } from "vitest";
import { Form } from "../../examples/form/form.js";

afterEach(cleanup);

/** Fills every field by keyboard, and presses Book. */
async function fillIn(app: TestInstance): Promise<void> {
  for (const text of ["Grace Hopper", "grace@example.org", "nanosecond"]) {
    await app.paste(text);
    await app.press("enter");
  }
  await app.press("right", "tab", "down", "space", "tab");
  await app.type("A\nB");
  await app.press("tab", "space", "tab", "enter");
}

test("a full form is confirmed in a dialog, booked and cleared", async () => {
  const app = render(<Form />);
  await fillIn(app);
  expect(app.lastFrame()).toContain("One student ticket in Kraków");
  expect(app.frames.join()).not.toContain("nanosecond");
  await app.press("enter");
  expect(app.lastFrame()).toContain("Booked for Grace Hopper");
  expect(app.lastFrame()).not.toContain("grace@example.org");
  await app.type("Next");
  expect(app.lastFrame()).toMatch(/Name +Next/);
});

test("problems show only after Book, which goes to the first, and each goes when mended", async () => {
  const app = render(<Form />);
  await app.type("G\ng@h");
  expect(app.lastFrame()).not.toContain("Not an email address");
  await app.click("[ Book ]");
  expect(app.lastFrame()).toMatch(/Not an email address.*8 characters or more.*Tick this/s);
  expect(app.lastFrame()).not.toContain("Tell us your name");
  await app.type(".org");
  expect(app.lastFrame()).not.toContain("Not an email address");
});

test("Esc closes the dialog and loses nothing, and then it quits", async () => {
  const app = render(<Form />);
  await fillIn(app);
  await app.press("escape");
  expect(app.lastFrame()).not.toContain("Book this ticket?");
  await app.press("enter");
  expect(app.lastFrame()).toContain("Kraków for Grace");
  await app.press("escape", "escape");
  await app.waitUntilExit();
});

test("a click on a label focuses its field", async () => {
  const app = render(<Form />);
  await app.click("Email");
  await app.type("q");
  expect(app.lastFrame()).toMatch(/Email +q/);
});

test("it can be filled in at 20 by 5", async () => {
  const app = render(<Form />, { rows: 5, columns: 20 });
  await app.type("G\ng@");
  expect(app.lastFrame()).toMatch(/Email.*\n.*g@/);
  await app.press("ctrl+u", "shift+tab", "ctrl+u");
  await fillIn(app);
  expect(app.lastFrame()).toContain("[ Yes ]");
});

test("the form can be filled in by ear alone", async () => {
  const app = render(<Form />, { env: { ACCESSIBLE: "1" } });
  /** What the cursor is on. */
  const here = () => app.lastFrame().split("\n").at(-1) ?? "";
  async function pressUntil(key: string, wanted: RegExp): Promise<void> {
    for (let tries = 0; tries < 10 && !wanted.test(here()); tries++) await app.press(key);
    expect(here()).toMatch(wanted);
  }
  await app.type("Grace");
  await pressUntil("tab", /Password/);
  await app.type("nanosecond");
  await pressUntil("tab", /radiogroup: Ticket/);
  await pressUntil("right", /\(checked\) Speaker/);
  await pressUntil("tab", /listbox: City/);
  await pressUntil("down", /Tokyo, 5 of 5/);
  await pressUntil("space", /\(selected\) Tokyo/);
  await pressUntil("tab", /button: Book/);
  app.spoken();
  await app.press("enter");
  expect(app.spoken()).toContain("Terms: Tick this to book");
  expect(here()).toContain("textbox: (invalid) Email, Not an email address");
  await app.type("grace@example.org");
  await pressUntil("tab", /\(unchecked, invalid\) I will call endwin/);
  await pressUntil("space", /\(checked\)/);
  await pressUntil("tab", /button: Book/);
  await pressUntil("enter", /button: Yes/);
  expect(app.lastFrame()).toContain(
    "dialog: Book this ticket?\nOne speaker ticket in Tokyo for Grace, sent to grace@example.org.",
  );
  await pressUntil("enter", /textbox: Name/);
  expect(app.lastFrame()).toContain("status: Booked for Grace");
  expect(app.stdout.writes.join("")).not.toMatch(/nanosecond|[\u2500-\u259f]/);
});
