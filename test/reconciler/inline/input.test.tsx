import type { ReactNode } from "react";
import { Pad, Text, useApp } from "react-curses";
import {
  Button,
  Checkbox,
  Dialog,
  KeyHints,
  List,
  RadioGroup,
  Table,
  Tabs,
  TextArea,
  TextInput,
} from "react-curses/widgets";
import { describe, expect, test } from "vitest";
import { renderOnEmulator } from "../../support/app.js";
import { Emulator } from "../../support/emulator.js";
import { modesOf } from "../../support/modes.js";
import { mountInline, numbered } from "./mount.js";

const nothing = () => {};

describe("inline, the mouse", () => {
  async function isCaptured({ emulator }: { emulator: Emulator }) {
    await emulator.settled();
    return modesOf(emulator).mouseTrackingMode !== "none";
  }
  const items = numbered(30);
  const WIDGETS: Record<string, ReactNode> = {
    Pad: (
      <Pad height={2} scrollbar>
        {items.join("\n")}
      </Pad>
    ),
    TextInput: <TextInput autoFocus />,
    TextArea: <TextArea defaultValue={items.join("\n")} />,
    List: <List items={items} />,
    Table: <Table items={items} columns={[{ key: "name", title: "name", value: String }]} />,
    Button: <Button label="OK" onPress={nothing} />,
    Checkbox: <Checkbox label="on" />,
    RadioGroup: <RadioGroup options={["a", "b"]} />,
    Tabs: <Tabs tabs={["a", "b"]} />,
    Dialog: (
      <Dialog closeOnClickOutside onClose={nothing}>
        Sure?
      </Dialog>
    ),
    KeyHints: <KeyHints hints={[{ key: "q", label: "quit", onPress: nothing }]} />,
  };

  test.each(Object.keys(WIDGETS))(
    "is not captured for a %s, as it is on a full screen",
    async (name) => {
      expect(await isCaptured(mountInline(WIDGETS[name]))).toBe(false);
      expect(await isCaptured(mountInline(WIDGETS[name], { inline: false }))).toBe(true);
    },
  );

  test("is captured for the app's own handlers, or if asked for", async () => {
    expect(await isCaptured(mountInline(<Text onClick={nothing}>a</Text>))).toBe(true);
    expect(await isCaptured(mountInline("a", { mouse: true }))).toBe(true);
  });

  test.each([true, false])("obeys setMouse (inline: %s)", async (inline) => {
    const app = mountInline(WIDGETS.List, { inline });
    for (const wish of [true, false, undefined]) {
      app.controls.setMouse(wish);
      expect(await isCaptured(app)).toBe(wish ?? !inline);
    }
  });
});

describe("prompts in a row", () => {
  const Ask = () => <TextInput autoFocus onSubmit={useApp().exit} />;
  const ask = (emulator: Emulator) =>
    renderOnEmulator(<Ask />, { inline: true }, emulator).waitUntilExit();

  test("get the keys and pastes that were typed ahead, in order", async () => {
    const emulator = new Emulator();
    const first = ask(emulator);
    emulator.stdin.write("fig\rred\r\x1b[200~pasted\x1b[201~ an");
    const answers = [await first];
    emulator.stdin.write("d typed\r");
    answers.push(await ask(emulator), await ask(emulator));
    expect(answers).toEqual(["fig", "red", "pasted and typed"]);
    await emulator.settled();
    expect(emulator.lines()).toEqual(answers);
  });

  test("on another terminal get none of them", async () => {
    const [one, other] = [new Emulator(), new Emulator()];
    one.stdin.write("mine\rsecret");
    await ask(one);
    other.stdin.write("yours\r");
    expect(await ask(other)).toBe("yours");
  });
});
