import type { ReactNode } from "react";
import { Box, Column, HLine, Pad, Row, renderToString, Static, Text, Window } from "react-curses";
import { expect, test } from "vitest";

const read = (node: ReactNode) => renderToString(node, { screenReader: true, columns: 12 });
const texts = (...all: string[]) => all.map((text) => <Text key={text}>{text}</Text>);

// What Ink 8 prints for the same trees.
test.for<[ReactNode, string]>([
  [<Row key="">{texts("a", "b ", " c")}</Row>, "a b   c"],
  [
    <Row key="" flexDirection="row-reverse">
      {texts("a", "b")}
    </Row>,
    "b a",
  ],
  [
    <Column key="" flexDirection="column-reverse">
      {texts("a", "b")}
    </Column>,
    "b\na",
  ],
  [
    <Box key="" padding={2} gap={1}>
      {texts("a", "", "b")}
    </Box>,
    "a\nb",
  ],
  [
    <Row key="" aria-role="checkbox" aria-state={{ selected: true, busy: false, checked: true }}>
      x
    </Row>,
    "checkbox: (selected, checked) x",
  ],
  [
    <Row key="" aria-state={{ busy: true }}>
      x
    </Row>,
    "(busy) x",
  ],
  [
    <Row key="" aria-role="button" aria-label="L">
      x
    </Row>,
    "button: L",
  ],
  [
    <Row key="" aria-label="">
      x
    </Row>,
    "x",
  ],
  [
    <Row key="" aria-role="list">
      <Row aria-role="list">a</Row>
    </Row>,
    "list: a",
  ],
  [
    <Column key="" aria-role="list">
      <Row aria-role="listitem">a</Row>
      <Row aria-role="listitem" aria-state={{ selected: true }}>
        b
      </Row>
    </Column>,
    "list: listitem: a\nlistitem: (selected) b",
  ],
  [
    <Text key="">
      a <Text aria-label="B">b</Text>
      <Text aria-hidden>c</Text>
    </Text>,
    "a B",
  ],
  [
    <Row key="">
      <Row display="none">a</Row>
      {texts("b")}
      <Row flexGrow={1} />
      {texts("c")}
    </Row>,
    "b c",
  ],
])("case %# reads as in Ink", ([node, expected]) => {
  expect(read(node)).toBe(expected);
});

test("nothing is wrapped, cut or scrolled away", () => {
  const long = "one two three four five";
  const page = (
    <>
      <Text>{long}</Text>
      <Text wrap="truncate">{long}!</Text>
      <Pad height={1}>{texts("a", "b", "c")}</Pad>
    </>
  );
  expect(read(page)).toBe(`${long}\n${long}!\na\nb\nc`);
});

test("borders, lines, bars and a spinner are left out, but not a title or braille", () => {
  const page = (
    <Box title="Title">
      <HLine />
      {texts("│ a │ b │", "⠋ Loading", "███░░ 60%", "⠓⠊", "────")}
    </Box>
  );
  expect(read(page)).toBe("Title\na b\nLoading\n60%\n⠓⠊");
});

test("a label names a group, and comes before a value", () => {
  const page = (
    <Column aria-role="list" aria-label="Files">
      <Text aria-role="progressbar" aria-label="Copy" aria-valuetext="half">
        ####
      </Text>
    </Column>
  );
  expect(read(page)).toBe("list: Files\nprogressbar: Copy: half");
});

test("columns side by side and floats keep their own lines", () => {
  const page = (
    <Row>
      <Text>-</Text>
      <Column>{texts("a", "b")}</Column>
      <Column>{texts("c")}</Column>
      <Window y={0}>float</Window>
    </Row>
  );
  expect(read(page)).toBe("- a\nb\nc\nfloat");
});

test("bare strings are said once, and a link with its address", () => {
  const page = (
    <Column>
      Count: {3}
      <Text>
        see{" "}
        <Text href="https://a.example">
          the <Text bold>docs</Text>
        </Text>{" "}
        or <Text href="https://b.example">https://b.example</Text>
      </Text>
    </Column>
  );
  expect(read(page)).toBe("Count: 3\nsee the docs (https://a.example) or https://b.example");
});

test("static items come first", () => {
  const page = (
    <>
      <Text>live</Text>
      <Static items={["a", "b"]}>{(item) => <Box aria-role="listitem">{item}</Box>}</Static>
    </>
  );
  expect(read(page)).toBe("listitem: a\nlistitem: b\nlive");
});

test("no prop reaches the terminal as a command", () => {
  const bad = "\x1b[2J\x9b\r";
  const page = (
    <Text aria-role={bad} aria-state={{ [bad]: true }} aria-label={bad} aria-valuetext={bad} />
  );
  expect(read(page)).toContain("^[[2J");
  expect(read(page)).not.toMatch(/[\x1b\x9b\r]/);
});

test.for([
  ["aria-label", 3, "a string"],
  ["aria-state", "checked", "an object"],
  ["aria-live", "rude", '"off"'],
  ["aria-caret", -1, "a number"],
] as const)("a bad %s is refused", ([name, value, expected]) => {
  expect(() => read(<Text {...{ [name]: value }} />)).toThrow(`${name} prop: expected ${expected}`);
});
