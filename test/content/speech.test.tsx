import type { ReactNode } from "react";
import { renderToString, useApp } from "react-curses";
import { Code, Diff, Markdown } from "react-curses/content";
import { cleanup, render } from "react-curses/testing";
import { afterEach, expect, test } from "vitest";

afterEach(cleanup);

const read = (node: ReactNode) => renderToString(node, { screenReader: true }).split("\n");

const DOCUMENT = `## Title

Some **bold** words and a [link](https://example.org).

- one
  - [x] two

> quoted

| a | b |
| - | - |
| 1 | 2 |

---

\`\`\`js
if (a)
  b();
\`\`\`
`;
const SPOKEN = [
  "heading 2: Title",
  "Some bold words and a link (https://example.org).",
  "- one",
  "- (checked) two",
  "quote: quoted",
  "table: a, b",
  "row: a: 1, b: 2",
  "if (a)",
  "  b();",
];

test("Markdown says its structure in words", () => {
  expect(read(<Markdown>{DOCUMENT}</Markdown>)).toEqual(SPOKEN);
  expect(read(<Markdown aria-label="Help">text</Markdown>)).toEqual(["document: Help", "text"]);
});

function Answer({ length, prints }: { length: number; prints: boolean }) {
  const { print } = useApp();
  return (
    <Markdown isStreaming={length < DOCUMENT.length} onFinalBlocks={prints ? print : undefined}>
      {DOCUMENT.slice(0, length)}
    </Markdown>
  );
}

test.for([false, true])(
  "streamed Markdown says each block once and whole; printed: %s",
  async (prints) => {
    const app = render(null, { screenReader: true, inline: true });
    for (let length = 0; length < DOCUMENT.length + 3; length += 3) {
      app.rerender(<Answer {...{ length, prints }} />);
    }
    await app.settle();
    expect(app.spoken()).toEqual(SPOKEN);
  },
);

test("code keeps its indents, and a diff says what is added and removed", () => {
  expect(read(<Code language="js">{"a\n  b"}</Code>)).toEqual(["code: js", "a", "  b"]);
  const diff = <Diff before={"a\nb\n"} after={"a\nc\n"} view="split" lineNumbers={false} />;
  expect(read(diff)).toEqual(["diff: @@ -1,2 +1,2 @@", "a", "removed: b", "added: c"]);
});
