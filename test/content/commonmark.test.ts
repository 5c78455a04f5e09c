// The examples of the CommonMark specification judge what is read, and where it is put.
import { tests } from "commonmark-spec";
import { expect, test } from "vitest";
import { isQuote } from "../../src/content/markdown/leaves.js";
import type { Piece } from "../../src/content/markdown/pieces.js";
import { Reader } from "../../src/content/markdown/reader.js";

const ENTITIES = { amp: "&", lt: "<", gt: ">", quot: '"' };
const BLOCK_TAGS = /^(blockquote|li|h\d|pre)$/;

const untab = (text: string) => text.replaceAll("→", "\t");

/** A line for each visible character: itself, the blocks round it, and its emphasis. */
function describe(text: string, blocks: string[], isBold?: boolean, isItalic?: boolean) {
  const place = [...blocks, isBold && "bold", isItalic && "italic"].filter(Boolean).join(" ");
  return [...text.replace(/\s/g, "")].map((character) => `${character} ${place}`);
}

function fromHtml(html: string): string[] {
  const open: string[] = [];
  return [...html.matchAll(/<(\/?)(\w+)([^>]*)>|[^<]+/g)].flatMap(([part, slash, tag, rest]) => {
    const isImage = tag === "img";
    if (tag && !isImage) {
      if (slash) open.pop();
      else if (!rest.endsWith("/")) open.push(tag);
      return tag === "hr"
        ? describe(
            "─",
            open.filter((name) => BLOCK_TAGS.test(name)),
          )
        : [];
    }
    const escaped = isImage ? /alt="(.*?)"/.exec(rest)[1] || "image" : part;
    const text = escaped.replace(/&(amp|lt|gt|quot);/g, (_, name) => ENTITIES[name]);
    const blocks = open.filter((name) => BLOCK_TAGS.test(name));
    return describe(text, blocks, open.includes("strong"), isImage || open.includes("em"));
  });
}

function fromPiece({ body, containers }: Piece): string[] {
  const blocks: string[] = containers.map((each) => (isQuote(each) ? "blockquote" : "li"));
  if (body.kind === "code") blocks.push("pre");
  if (body.kind === "text" && body.level > 0) blocks.push(`h${body.level}`);
  const spans = "spans" in body ? body.spans : [{ text: "─", style: undefined }];
  return spans.flatMap(({ text, style }) => describe(text, blocks, style?.bold, style?.italic));
}

// HTML shows as text here, so the examples that pass some through do not apply.
const passesHtml = ({ markdown, html }) =>
  (markdown.match(/<[!?/a-z][^\s>]*/gi) ?? []).some((tag) => html.includes(tag));
const EXAMPLES = tests.filter((example) => !passesHtml(example));

test.for(["whole", "letter by letter"])("the specification's examples, read %s", (how) => {
  expect(EXAMPLES.length).toBeGreaterThan(570);
  for (const { markdown, html, number } of EXAMPLES) {
    const text = untab(markdown);
    const reader = new Reader({ highlight: false });
    for (let cut = 0; how !== "whole" && cut <= text.length; cut++) {
      reader.read(text.slice(0, cut), true);
    }
    const read = reader.read(text, false).pieces.flat(2).flatMap(fromPiece);
    expect.soft(read, `${number}: ${markdown}`).toEqual(fromHtml(untab(html)));
  }
});
