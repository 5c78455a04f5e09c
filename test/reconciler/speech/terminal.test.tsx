import { PassThrough } from "node:stream";
import { FullScreen, Row, render, Static, Text, useScreenReader } from "react-curses";
import { Button, Checkbox, List, TextArea, TextInput } from "react-curses/widgets";
import { expect, test } from "vitest";
import { Emulator, XTERM_ENV } from "../../support/emulator.js";
import { seeded } from "../../support/random.js";
import { mountInline, numbered } from "../inline/mount.js";

const ON = { screenReader: true, inline: false };
/** The sequences that set a mode. Any other could move the cursor or erase. */
const MODES = /\x1b\[\?(1|2004)[hl]|\x1b[=>]/g;

const Mode = () => <Text>{useScreenReader() ? "on" : "off"}</Text>;

test.for([
  [{ ACCESSIBLE: "1" }, undefined, "on"],
  [{ INK_SCREEN_READER: "true" }, undefined, "on"],
  [{ ACCESSIBLE: "0", INK_SCREEN_READER: "false" }, undefined, "off"],
  [{ ACCESSIBLE: "1" }, false, "off"],
  [{}, true, "on"],
] as const)("with %o and the option %s, the mode is %s", async ([env, screenReader, mode]) => {
  const app = mountInline(<Mode />, { env: { ...XTERM_ENV, ...env }, screenReader });
  expect(await app.transcript()).toEqual([mode]);
});

test.for([false, true])("with inline %s, all is appended below the prompt", async (inline) => {
  const emulator = new Emulator(6, 20, { answers: true });
  const page = (items: string[], isFull: boolean) => (
    <>
      <Static items={items}>{(item) => <Text color="red">{item}</Text>}</Static>
      <Button autoFocus label="Go" />
      {isFull && <FullScreen>Help</FullScreen>}
    </>
  );
  const app = mountInline(page(["a"], false), { ...ON, inline, mouse: true }, emulator);
  await emulator.settled();
  app.rerender(page(["a", "b"], false));
  await emulator.settled();
  app.controls.print(<Text>printed</Text>);
  await emulator.settled();
  app.rerender(page(["a", "b"], true));
  await emulator.settled();
  app.unmount();
  const go = "button: Go";
  expect(await app.transcript()).toEqual(["a", go, "b", go, "printed", go, "Help"]);
  expect(emulator.writes.join("").replace(MODES, "")).not.toMatch(/[\x1b\b]/);
  expect(emulator.cursor()[1]).toBe(0);
  expect(emulator.stdin.isRaw).toBe(false);
});

test("after console text or a suspension, the cursor is on the focus again", async () => {
  const emulator = new Emulator(10, 30);
  const app = mountInline(<TextInput autoFocus aria-label="Name" value="Ada" />, ON, emulator);
  app.screen.updater.printAbove("10%\r90%\r\x1b[Kdone\nunfinished");
  app.screen.update();
  await emulator.settled();
  await app.controls.suspend(() => emulator.stdout.write("child\n"));
  expect(await app.transcript()).toEqual([
    "textbox: Name: Ada",
    "done",
    "Name: Ada",
    "unfinished",
    "child",
    "Name: Ada",
  ]);
  expect(emulator.cursor()).toEqual([6, 9]);
});

test("a dumb terminal takes keys, and gets no sequence", async () => {
  const emulator = new Emulator(6, 30);
  const app = mountInline(
    <Checkbox autoFocus label="A" />,
    { ...ON, env: { TERM: "dumb" } },
    emulator,
  );
  emulator.stdin.write(" ");
  expect(await app.transcript()).toEqual(["checkbox: (unchecked) A", "checkbox: (checked) A"]);
  expect(emulator.writes.join("")).not.toContain("\x1b");
});

test("a pipe gets the lines as they come, and no last frame", async () => {
  const stdout = new PassThrough({ encoding: "utf8" });
  const app = render(<Button autoFocus label="Wait" />, { stdout, env: { ACCESSIBLE: "1" } });
  expect(stdout.read()).toBe("button: Wait");
  app.rerender(<Text>Done</Text>);
  app.unmount();
  expect(stdout.read()).toBe("\nDone\n");
});

test("Ctrl-L says the page again", async () => {
  const emulator = new Emulator(6, 20);
  const app = mountInline(<Text>{"a\nb"}</Text>, ON, emulator);
  emulator.stdin.write("\f");
  expect(await app.transcript()).toEqual(["a", "b", "a", "b"]);
});

const KEYS = [
  ..."abc 字é",
  "\x7f",
  "\x1b[D",
  "\x1b[D",
  "\x1b[C",
  "\x1b[H",
  "\x1b[F",
  "\x1b[A",
  "\r",
];

test.for([1, 2, 3, 4])(
  "random edits %i only append, and keep the cursor at the caret",
  async (seed) => {
    const random = seeded(seed);
    const emulator = new Emulator(5, 24);
    const Editor = seed % 2 === 0 ? TextInput : TextArea;
    const field = { value: "", caret: 0 };
    const page = (status: number) => (
      <>
        <Text aria-live="polite">status {status}</Text>
        <Row>
          <Text>Note:</Text>
          <Editor
            autoFocus
            onChange={(value) => (field.value = value)}
            onSelectionChange={({ end }) => (field.caret = end)}
          />
        </Row>
        <List items={numbered(2)} />
      </>
    );
    const app = mountInline(page(0), ON, emulator);
    let before = "";
    for (let step = 1; step < 80; step++) {
      if (random.chance(0.1)) app.rerender(page(step));
      else emulator.stdin.write(random.chance(0.1) ? "long words " : random.pick(KEYS));
      const now = (await app.transcript()).join("\n");
      expect(now.startsWith(before)).toBe(true);
      before = now;
      const [y, x] = emulator.cursor();
      const next = field.value[field.caret] ?? "\n";
      expect(emulator.cell(y, x)?.getChars() || "\n").toBe(next);
    }
    expect(emulator.writes.join("").replace(MODES, "").replaceAll("\x1b[C", "")).not.toContain(
      "\x1b",
    );
  },
);
