import type { ReactNode } from "react";
import { Pad } from "react-curses";
import { Code, Diff, Markdown, markdownBlocks } from "react-curses/content";
import { render } from "react-curses/testing";
import { Feed } from "react-curses/widgets";
import { expect, test } from "vitest";

const PARAGRAPH = "A paragraph that is long enough to be wrapped, and wrapped again.";
const CODE = "if (a) {\n\treturn 'a line that is too long for one row';\n\n}";

const DOCUMENT = `# Title

${PARAGRAPH}

> A quote, with **bold** text  
> and a hard break

1. one

   1. inner
   2. next
2. two

\`\`\`js
${CODE}
\`\`\`

| a | b |
|---|---|
| 1 | 2 |

End.`;

const COPIED = `Title

${PARAGRAPH}

A quote, with bold text
and a hard break

1. one

   1. inner
   2. next
2. two

${CODE}

a   b
1   2

End.`;

async function copy(node: ReactNode, from: string, to: string): Promise<string> {
  const app = render(node, { rows: 40, columns: 30 });
  await app.drag(from, { y: app.find(to)?.y ?? -1, x: 29 });
  return app.clipboard();
}

test("Markdown is copied unwrapped, with no bars or borders", async () => {
  expect(await copy(<Markdown>{DOCUMENT}</Markdown>, "Title", "End.")).toBe(COPIED);
});

test("so are its blocks, from a feed that has scrolled far past the first", async () => {
  const blocks = markdownBlocks(DOCUMENT);
  const app = render(<Feed items={blocks} renderItem={({ element }) => element} />, {
    rows: 3,
    columns: 30,
  });
  app.stdin.write("\x1b[<0;1;1M\x1b[<32;25;2M");
  await app.wheel(1, 24, 20);
  app.stdin.write("\x1b[<32;25;3M\x1b[<0;25;3m");
  await app.settle();
  expect(app.clipboard()).toBe(COPIED);
});

test("code is copied with its tabs and without its numbers", async () => {
  const code = (
    <Code language="js" lineNumbers>
      {CODE}
    </Code>
  );
  expect(await copy(code, "1", "}")).toBe(CODE);
});

test.for([
  ["unified", "same", "same\nold\nnew\nlast"],
  ["split", "old", "old\nlast"],
  ["split", "new", "new\nlast"],
] as const)("a %s diff is copied as code, from %s", async ([view, from, wanted]) => {
  const diff = <Diff before={"same\nold\nlast"} after={"same\nnew\nlast"} view={view} />;
  expect(await copy(diff, from, "last")).toBe(wanted);
});

test.for([
  [undefined, ""],
  [true, "text"],
] as const)("inside a refusal, only content that asks is selectable", async ([asks, wanted]) => {
  const pad = (
    <Pad selectable={false}>
      <Markdown selectable={asks}>text</Markdown>
    </Pad>
  );
  expect(await copy(pad, "text", "text")).toBe(wanted);
});
