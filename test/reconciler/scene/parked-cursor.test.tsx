import { Row, Text } from "react-curses";
import { Button, Dialog, List, Menu, RadioGroup, Tabs } from "react-curses/widgets";
import { expect, test } from "vitest";
import { Emulator } from "../../support/emulator.js";
import { mountInline, numbered } from "../inline/mount.js";

async function textAtCursor(emulator: Emulator, keys = "") {
  emulator.stdin.write(keys);
  await emulator.settled();
  const [y, x] = emulator.cursor();
  return emulator
    .lines()
    [y].slice(x)
    .replace(/[│┃].*/, "")
    .trim();
}

const Page = ({ clock = 0, isAsking = false, hasMenu = false }) => (
  <>
    <Row gap={1}>
      <Text>{clock}</Text>
      <Button autoFocus label="Go" />
    </Row>
    <List items={numbered(9)} height={3} scrollbar={false} />
    <RadioGroup options={["a", "b"]} defaultValue="a" flexDirection="row" />
    <Tabs tabs={["One", "Two"]} />
    <Text focusable>last {clock}</Text>
    <Dialog isOpen={isAsking}>
      <Button label="Yes" />
    </Dialog>
    <Menu isOpen={hasMenu} items={["Cut", "Copy"]} />
  </>
);

test.for([false, true])(
  "with inline %s, the hidden cursor rests on the focused item",
  async (inline) => {
    const emulator = new Emulator(12, 30);
    const app = mountInline(<Page />, { inline }, emulator);
    expect(await textAtCursor(emulator)).toBe("[ Go ]");
    app.rerender(<Page clock={1} />);
    expect(await textAtCursor(emulator)).toBe("[ Go ]");
    expect(await textAtCursor(emulator, "\t\x1b[B")).toBe("line 1");
    expect(await textAtCursor(emulator, "\x1b[F")).toBe("line 8");
    expect(await textAtCursor(emulator, "\t\x1b[C")).toMatch(/^\S+ b$/);
    expect(await textAtCursor(emulator, "\t\x1b[C")).toBe("Two");
    expect(await textAtCursor(emulator, "\t")).toBe("last 1");
    app.rerender(<Page clock={1} isAsking />);
    expect(await textAtCursor(emulator)).toBe("[ Yes ]");
    app.rerender(<Page clock={1} hasMenu />);
    await emulator.settled();
    expect(await textAtCursor(emulator, "\x1b[B")).toBe("Copy");
    expect(app.screen.terminal.cursorVisibility).toBe(0);
  },
);
