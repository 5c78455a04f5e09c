import { createRef } from "react";
import { Pad, type ScrollHandle, Text } from "react-curses";
import { render } from "react-curses/testing";
import { List, RadioGroup, Tabs, TextArea, TextInput } from "react-curses/widgets";
import { expect, test } from "vitest";
import { numbered } from "./support.js";

const LETTERS = [..."abcdef"];

/** Shows a widget at the end of a pad that has been scrolled back to its top. */
async function showOutOfView(widget, scrollRef = createRef<ScrollHandle>()) {
  const app = render(
    <Pad height={3} scrollbar={false} scrollRef={scrollRef}>
      <Text>{numbered(9).join("\n")}</Text>
      {widget}
    </Pad>,
  );
  scrollRef.current.scrollTo(0);
  await app.waitFor("item 0");
  return app;
}

test.each([
  ["List", <List key="" items={LETTERS} autoFocus />, "end", /\nf$/],
  ["RadioGroup", <RadioGroup key="" options={LETTERS} autoFocus />, "end", / f$/],
  ["Tabs", <Tabs key="" tabs={LETTERS} autoFocus />, "end", / f$/],
  ["TextInput", <TextInput key="" autoFocus />, "f", /\nf$/],
  ["TextArea", <TextArea key="" defaultValue={"a\nb\nc\nd\n"} autoFocus />, "f", /\nf$/],
])("a pad scrolls to where a key acts in a %s, once", async (_, widget, key, lastRow) => {
  const app = await showOutOfView(widget);
  await app.press(key);
  expect(app.lastFrame()).toMatch(lastRow);
  await app.wheel(0, 0, -9);
  await app.resize(20, 40);
  expect(app.lastFrame()).toContain("item 0");
});

test("a pad scrolls to a paste", async () => {
  const app = await showOutOfView(<TextInput autoFocus />);
  await app.paste("pasted");
  expect(app.lastFrame()).toContain("pasted");
});

test("Enter leaves a pad where the program puts it", async () => {
  const ref = createRef<ScrollHandle>();
  const scroll = () => ref.current.scrollTo(2);
  for (const widget of [
    <List key="" items={LETTERS} onSelect={scroll} autoFocus />,
    <TextInput key="" onSubmit={scroll} autoFocus />,
  ]) {
    const app = await showOutOfView(widget, ref);
    await app.press("enter");
    expect(app.lastFrame()).toMatch(/^item 2/);
  }
});
