import { splitGraphemes } from "unicode-segmenter/grapheme";
import { expect, test } from "vitest";
import { GlyphTable } from "../../../src/curses/cells/glyph-table.js";
import { clusterEnd, clusterWidthAt, textWidth } from "../../../src/curses/cells/width.js";
import { seeded } from "../../support/random.js";

function clustersOf(text: string) {
  const clusters = [];
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = clusterEnd(text, start);
    clusters.push(text.slice(start, end));
  }
  return clusters;
}

test("the short cut for accents finds the clusters and the width that the segmenter does", () => {
  const random = seeded(1);
  const tails = ["", "a", "\n", "\u0903", "\u200d👍", "\ufe0f", "\u0483", "界", "\u1161"];
  const accent = () => String.fromCharCode(random.int(0x300, 0x36f));
  const wrong = [];
  for (let count = 0; count < 40_000; count++) {
    const code = random.int(0, random.pick([0x80, 0x80, 0x500, 0x1fc00]));
    const accents = random.chance(0.5) ? accent() : accent() + accent();
    const text = String.fromCodePoint(code) + accents + random.pick(tails);
    const clusters = [...splitGraphemes(text)];
    const width = clusters.reduce((sum, each) => sum + clusterWidthAt(each, 0, each.length), 0);
    if (`${clustersOf(text)}` !== `${clusters}` || textWidth(text) !== width) wrong.push(text);
  }
  expect(wrong).toEqual([]);
});

test("a letter and its mark keep their text while ids are reclaimed and used again", () => {
  const random = seeded(2);
  const table = new GlyphTable(() => []);
  const wrong = [];
  for (let count = 0; count < 30_000; count++) {
    const cluster = String.fromCharCode(random.int(0x41, 0x17f), random.int(0x300, 0x36f));
    const link = random.chance(0.1) ? "https://example.com" : "";
    const code = table.codeAt(`x${cluster}y`, 1, 3, link);
    const isRight = table.textOf(code) === cluster && table.linkOf(code) === link;
    if (!isRight || code !== table.codeOf(cluster, link)) wrong.push(cluster);
  }
  expect(wrong).toEqual([]);
  expect(table.size).toBeLessThan(10_000);
});
