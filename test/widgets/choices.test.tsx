import { Row, Text } from "react-curses";
import { render } from "react-curses/testing";
import { Button, Checkbox, RadioGroup, Select, Tabs, TextInput } from "react-curses/widgets";
import { describe, expect, test, vi } from "vitest";
import { highlighted, numbered, rowsOf } from "./support.js";

const SIZES = [
  { label: "Small", value: 0 },
  { label: "Medium", value: 1, isDisabled: true },
  { label: "Large", value: 2 },
];

describe("Select", () => {
  test("the pointer skips what is disabled, and Enter chooses", async () => {
    const onChange = vi.fn();
    const app = render(<Select options={SIZES} onChange={onChange} autoFocus />);
    expect(rowsOf(app)).toEqual(["❯ Small", "  Medium", "  Large"]);
    await app.press("down");
    expect(onChange).not.toHaveBeenCalled();
    await app.press("enter", "up");
    expect(rowsOf(app)).toEqual(["❯ Small", "  Medium", "  Large ✓"]);
    await app.click("Medium");
    await app.click("Small");
    expect(onChange.mock.calls).toEqual([[2], [0]]);
  });

  test("the pointer gets past two options of one value", async () => {
    const app = render(<Select options={["a", "b", "a", "c"]} autoFocus />);
    await app.press("down", "down");
    expect(rowsOf(app)).toEqual(["  a", "  b", "❯ a", "  c"]);
    await app.press("down", "enter");
    expect(rowsOf(app)).toEqual(["  a", "  b", "  a", "❯ c ✓"]);
  });

  test("it scrolls to its value, and the pointer follows a new one", async () => {
    const select = (value: string) => (
      <Select options={numbered(9)} value={value} visibleOptionCount={2} autoFocus />
    );
    const app = render(select("item 8"), { columns: 12 });
    expect(rowsOf(app)).toEqual(["  item 7   │", "❯ item 8 ✓ █"]);
    await app.press("up");
    app.rerender(select("item 0"));
    expect(rowsOf(app)).toEqual(["❯ item 0 ✓ █", "  item 1   │"]);
  });
});

describe("RadioGroup", () => {
  test("arrows choose at once and go round, past what is disabled", async () => {
    const onChange = vi.fn();
    const app = render(
      <RadioGroup options={SIZES} defaultValue={0} onChange={onChange} autoFocus />,
    );
    await app.press("down");
    expect(rowsOf(app)).toEqual(["( ) Small", "( ) Medium", "(•) Large"]);
    await app.press("right", "up");
    await app.click("Medium");
    await app.click("Small");
    expect(onChange.mock.calls).toEqual([[2], [0], [2], [0]]);
  });

  test("with nothing chosen, Space takes the first; a row wraps", async () => {
    const app = render(<RadioGroup options={["a", "b", "c"]} flexDirection="row" autoFocus />, {
      columns: 14,
    });
    expect(highlighted(app)).toEqual(["( )"]);
    await app.press("space");
    expect(rowsOf(app)).toEqual(["(•) a  ( ) b", "( ) c"]);
  });
});

describe("Checkbox", () => {
  test("Space and a click on the label toggle it", async () => {
    const onChange = vi.fn();
    const app = render(<Checkbox label="I agree to it" onChange={onChange} autoFocus />, {
      columns: 12,
    });
    await app.press("space");
    expect(rowsOf(app)).toEqual(["[x] I agree", "    to it"]);
    await app.click("agree");
    expect(onChange.mock.calls).toEqual([[true], [false]]);
  });

  test("a controlled one shows its value", async () => {
    const app = render(
      <Checkbox value autoFocus>
        On
      </Checkbox>,
    );
    await app.press("space");
    expect(rowsOf(app)).toEqual(["[x] On"]);
  });
});

test("a Button is pressed by Enter, Space or a click on it", async () => {
  const onPress = vi.fn();
  const app = render(
    <Row gap={1}>
      <Button isDisabled onPress={onPress} label="No" />
      <Button onPress={onPress}>OK</Button>
    </Row>,
  );
  expect(rowsOf(app)).toEqual(["[ No ] [ OK ]"]);
  await app.click("No");
  await app.press("tab", "enter", "space");
  await app.click("OK");
  expect(highlighted(app)).toEqual(["[ OK ]"]);
  expect(onPress).toHaveBeenCalledTimes(3);
});

describe("Tabs", () => {
  test("arrows and clicks change the panel", async () => {
    const app = render(
      <Tabs tabs={SIZES} autoFocus>
        {(size) => <Text>size {size}</Text>}
      </Tabs>,
    );
    expect(rowsOf(app)).toEqual([" Small  Medium  Large", "size 0"]);
    await app.press("right");
    expect([highlighted(app), rowsOf(app)[1]]).toEqual([["Large"], "size 2"]);
    await app.click("Small");
    expect(rowsOf(app)[1]).toBe("size 0");
  });

  test("each panel has its own state and its own keys", async () => {
    const app = render(
      <Tabs tabs={["a", "b"]} autoFocus>
        {(tab) => <TextInput defaultValue={tab} />}
      </Tabs>,
    );
    await app.press("tab", "left", "x");
    expect(rowsOf(app)[1]).toBe("xa");
    await app.press("shift+tab", "right");
    expect(rowsOf(app)[1]).toBe("b");
  });

  test("the active tab is kept in view", async () => {
    const app = render(<Tabs tabs={numbered(9)} autoFocus />, { columns: 20 });
    await app.press("end");
    expect(rowsOf(app)).toEqual([" item 7  item 8"]);
    await app.click("item 7");
    expect(highlighted(app)).toEqual(["item 7"]);
  });
});
