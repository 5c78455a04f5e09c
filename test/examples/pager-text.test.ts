import { PassThrough } from "node:stream";
import { text as readAll } from "node:stream/consumers";
import { describe, expect, test } from "vitest";
import { printDocument } from "../../examples/pager/print.js";
import { findNext, type Job, patternFor } from "../../examples/pager/search.js";
import { type Document, type Line, PIECE_SIZE } from "../../examples/text/document.js";
import { encodingNamed } from "../../examples/text/encoding.js";
import { StreamSource } from "../../examples/text/stream-source.js";
import { seeded } from "../support/random.js";
import { documentOn, fileWith } from "./documents.js";

function linesOf(document: Document) {
  const lines: Line[] = [];
  for (let start = document.start; start < document.end; start = lines[lines.length - 1].end) {
    lines.push(document.line(start));
  }
  return lines;
}

const textsOf = (document: Document) => linesOf(document).map(({ text }) => text);
const utf16le = (text: string) => Buffer.from(text, "utf16le");
const utf16be = (text: string) => utf16le(text).swap16();
const utf32le = (text: string) =>
  Buffer.from(Uint32Array.from([...text], (character) => character.codePointAt(0) ?? 0).buffer);

const SAVERS: [string, (text: string) => Buffer][] = [
  ["UTF-8", (text) => Buffer.from(text)],
  ["UTF-8 with a mark", (text) => Buffer.from(`\ufeff${text}`)],
  ["UTF-16LE", (text) => utf16le(`\ufeff${text}`)],
  ["UTF-16BE", (text) => utf16be(`\ufeff${text}`)],
  ["UTF-16LE with no mark", utf16le],
  ["UTF-16BE with no mark", utf16be],
  ["UTF-32LE", (text) => utf32le(`\ufeff${text}`)],
  ["UTF-32BE", (text) => utf32le(`\ufeff${text}`).swap32()],
];

async function printed(document: Document) {
  const output = new PassThrough();
  const text = readAll(output);
  await printDocument(document, output);
  output.end();
  return text;
}

function finish<Result>(job: Job<Result>) {
  for (let step = job.next(); ; step = job.next()) if (step.done) return step.value;
}

describe.each(SAVERS)("%s", (_name, save) => {
  // In UTF-16, the two Chinese characters each hold the byte of a line break.
  const LINES = ["café au lait", "", "\t上不 😀", "the last line"];

  test.each(["\n", "\r\n", "\r"])("reads lines that end in %j, the last one or not", (ending) => {
    expect(textsOf(fileWith(save(LINES.join(ending))).document)).toEqual(LINES);
    expect(textsOf(fileWith(save(LINES.join(ending) + ending)).document)).toEqual(LINES);
  });

  test("prints the same text from a pipe, wherever the bytes are cut", async () => {
    const bytes = save(`${LINES.join("\r\n")}`);
    const prints = [...bytes.keys()].map(async (cut) => {
      const pipe = new PassThrough();
      const document = documentOn(new StreamSource(pipe));
      const text = printed(document);
      pipe.write(bytes.subarray(0, cut + 1));
      await document.source.changed();
      pipe.end(bytes.subarray(cut + 1));
      return text;
    });
    expect(new Set(await Promise.all(prints))).toEqual(new Set([`${LINES.join("\n")}\n`]));
  });

  test("cuts very long lines in the same places from either side, and loses nothing", () => {
    const random = seeded(save("a").length);
    const lines = Array.from({ length: 8 }, () => {
      const length = random.pick([0, 5, 1, 2, 3].map((size) => (size * PIECE_SIZE) / 4));
      return random.pick(["abcd", "é😀a", "😀"]).repeat(Math.max(0, length + random.int(-2, 2)));
    });
    const { document } = fileWith(save(`${"words\n".repeat(700)}${lines.join("\r\n")}\r\n`));
    const pieces = linesOf(document).slice(700);
    const joined = pieces.map(({ text, runOn }) => (runOn === "" ? `${text}\n` : text)).join("");
    expect(joined === `${lines.join("\n")}\n`).toBe(true);
    expect(pieces.length).toBeGreaterThan(lines.length);
    for (const { start, end, text } of pieces) {
      expect(text).not.toMatch(/\p{Cs}/u);
      expect(end - start).toBeLessThan(2.01 * PIECE_SIZE);
      for (const offset of [start, end - 1, random.int(start, end - 1)]) {
        expect(document.lineStart(offset)).toBe(start);
      }
    }
  });
});

test("a line that ends at or beside a place for a cut gets no blank piece", () => {
  for (let length = PIECE_SIZE - 2; length < PIECE_SIZE + 12; length++) {
    const texts = textsOf(fileWith(`${"x".repeat(length)}\r\nand the next line\n`).document);
    expect(texts).not.toContain("");
    expect(texts.slice(0, -1).join("")).toHaveLength(length);
  }
});

test("a search finds a word that a cut runs through", () => {
  const { document } = fileWith(`${"x".repeat(PIECE_SIZE - 3)}needle${"x".repeat(99)}`);
  const match = finish(findNext(document, patternFor("needle"), { offset: 0, index: -1 }));
  expect(match).toEqual({ offset: 0, index: PIECE_SIZE - 3, length: 6 });
});

test("bytes that are not UTF-8 are Windows-1252, even beside those that are", () => {
  const bytes = Buffer.from("caf\xe9 \x93hi\x94 \x805\ncaf\xc3\xa9 \xe9", "latin1");
  expect(textsOf(fileWith(bytes).document)).toEqual(["café “hi” €5", "café é"]);
});

test("another encoding can be named", () => {
  const { document } = fileWith(Buffer.from("f0d2c9d7c5d4", "hex"), encodingNamed("koi8-r"));
  expect(textsOf(document)).toEqual(["Привет"]);
});

test.each([
  ["an empty file", "", ""],
  ["a mark alone", "\ufeff", ""],
  ["colours, links and overstrikes", "\x1b[1;31ma\x1b[m\x1b]8;;x\x07 b\bb_\bc\x1b[2J", "a bc\n"],
  ["controls", "a\x1b]0;b \x9b\x7f\u2028\n", "a^[]0;b ~[^?\ufffd\n"],
  ["a stray NUL", `${"word ".repeat(9)}\0`, `${"word ".repeat(9)}^@\n`],
])("prints %s as plain text", async (_name, content, text) => {
  expect(await printed(fileWith(content).document)).toBe(text);
});

test("a binary file is not printed", async () => {
  const random = seeded(1);
  const noise = Uint8Array.from({ length: 9000 }, () => random.int(0, 255));
  for (const content of [noise, new Uint8Array(100), "\x7fELF\x02\x01\x01\0\0\0\0"]) {
    await expect(printed(fileWith(content).document)).rejects.toThrow("is a binary file");
  }
});
