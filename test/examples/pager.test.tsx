import { appendFileSync, renameSync, truncateSync, writeFileSync } from "node:fs";
import { PassThrough, Readable } from "node:stream";
import { cleanup, render, type TestOptions } from "react-curses/testing";
import { afterEach, expect, test, vi } from "vitest";
import { main } from "../../examples/pager/main.js";
import { Pager } from "../../examples/pager/pager.js";
import type { Document } from "../../examples/text/document.js";
import { StreamSource } from "../../examples/text/stream-source.js";
import { UsageError } from "../../examples/usage-error.js";
import { rows } from "../support/app.js";
import { numberedLines, scratchFolder } from "../support/scratch.js";
import { documentOn, fileWith } from "./documents.js";

afterEach(cleanup);

/** By default, ten lines show. */
function show(document: Document, options: TestOptions = {}) {
  const app = render(<Pager name="a.log" document={document} />, { rows: 13, ...options });
  const screen = () => app.lastFrame().split("\n");
  const page = () =>
    screen()
      .slice(1, -2)
      .map((row) => row.slice(1, -1).trimEnd());
  const shows = (text: string | RegExp) => app.waitFor(text, { timeout: 60_000 });
  return { ...app, page, shows, status: () => screen().at(-1) };
}

const open = (content: string | Uint8Array, options?: TestOptions) =>
  show(fileWith(content).document, options);

test("fits a screen of 20 by 5, help and all", async () => {
  const app = open(numberedLines(100), { rows: 5, columns: 20 });
  expect(app.lastFrame()).toBe(
    rows(
      "┌─ a.log ──────────┐",
      "│line 1            │",
      "│line 2            │",
      "└──────────────────┘",
      "1 1%  q quit  ? help",
    ),
  );
  await app.press("?", "end");
  expect(app.lastFrame()).toContain("q Quit");
});

test.each([
  ["j down enter", 4],
  ["j j j k up", 2],
  ["space pagedown f", 31],
  ["space space space b pageup", 11],
  ["d d d u", 11],
  ["G", 91],
  ["end j space", 91],
  ["G g", 1],
  ["G home k b", 1],
  ["4 2 g", 42],
  ["9 9 9 G", 91],
  ["1 2 j", 13],
  ["5 0 %", 51],
])("%s puts line %i at the top", async (keys, top) => {
  const app = open(numberedLines(100));
  await app.press(...keys.split(" "));
  expect(app.page()[0]).toBe(`line ${top}`);
  expect(app.status()).toContain(`a.log  ${top}-${top + 9} of 100`);
});

test("the wheel scrolls, and a taller screen shows more of the end", async () => {
  const app = open(numberedLines(100));
  await app.wheel(3, 3, 2);
  expect(app.page()[0]).toBe("line 7");
  await app.press("G");
  await app.resize(23, 80);
  expect(app.status()).toContain("81-100 of 100  END");
});

test("q closes the help first, and then the pager", async () => {
  const app = open(numberedLines(100));
  await app.press("h");
  expect(app.lastFrame()).toContain("Half a page");
  await app.press("q", "j");
  expect(app.page()[0]).toBe("line 2");
  await app.press("q");
  await expect(app.waitUntilExit()).resolves.toBeUndefined();
});

test("long lines scroll sideways as far as they go, or wrap", async () => {
  const app = open("0123456789日本語abcdefghij\nshort\nend\n", { rows: 5, columns: 13 });
  expect(app.page()).toEqual(["0123456789", "short"]);
  await app.press("right");
  expect(app.page()).toEqual(["6789日本語a", ""]);
  await app.press("right", "right", "right");
  expect(app.page()[0]).toBe(" abcdefghij");
  await app.press("w", "j");
  expect(app.page()).toEqual(["日本語abcde", "fghij"]);
  await app.press("G", "k");
  expect(app.page()).toEqual(["fghij", "short"]);
});

test("search steps through the matches, in any case unless it has a capital", async () => {
  const app = open(
    `${numberedLines(20)}a.b A.B axb\n${numberedLines(20)}A.B\n${numberedLines(20)}`,
  );
  const current = () => [1, 5].filter((x) => app.cell(1, x).color === "yellow");
  await app.type("/a.b\n");
  expect([app.page()[0], current()]).toEqual(["a.b A.B axb", [1]]);
  expect([1, 4, 5, 9].map((x) => app.cell(1, x).inverse)).toEqual([true, false, true, false]);
  await app.press("n");
  expect(current()).toEqual([5]);
  await app.press("n", "n");
  expect([app.page()[0], app.status()]).toEqual(["A.B", "Not found below: a.b"]);
  await app.press("N");
  expect([app.page()[0], current()]).toEqual(["a.b A.B axb", [5]]);
  await app.type("g/A.B\n");
  expect(current()).toEqual([5]);
  await app.press("escape");
  expect(app.cell(1, 5).inverse).toBe(false);
});

test("keys that come in one read with a search each take effect", async () => {
  const app = open(numberedLines(100));
  app.stdin.write("/5\rnnj");
  await app.settle();
  expect(app.page()[0]).toBe("line 26");
});

test("a match is found through colour codes, keeps the colours around it, and comes into view", async () => {
  const app = open(`${"x".repeat(300)}\x1b[31mred nee\x1b[32mdle green\x1b[m plain\n`);
  await app.type("/needle\n");
  const cellAt = (text: string) => app.cell(1, app.find(text)?.x ?? -1);
  expect(["red", "dle", "green", "plain"].map((text) => cellAt(text))).toMatchObject([
    { color: "red", inverse: false },
    { color: "yellow", inverse: true },
    { color: "green", inverse: false },
    { color: undefined },
  ]);
});

test("a far search can be stopped, and otherwise goes there and back", async () => {
  const app = open(`a needle\n${numberedLines(300_000)}b needle\n`);
  app.stdin.write("j/needle\rj");
  await app.settle();
  expect(app.page()[0]).toBe("line 2");
  await app.press("n");
  await app.shows(/b needle.*299,993-300,002 of 300,002/s);
  await app.press("N");
  await app.shows("a needle");
  await app.type("250000g");
  await app.shows(/line 249999 .*250,000-250,009/s);
});

test("the first and last screens of a huge file read only what is near them", () => {
  const { path, document } = fileWith(numberedLines(2000));
  truncateSync(path, 2 ** 30);
  appendFileSync(path, `\n${numberedLines(20)}`);
  document.source.refresh();
  const read = vi.spyOn(document.source, "read");
  const app = show(document);
  app.stdin.write("G");
  expect(app.page().at(-1)).toBe("line 20");
  const inMiddle = read.mock.calls.filter(([start]) => Math.abs(start - 2 ** 29) < 2 ** 28);
  expect(inMiddle).toEqual([]);
});

test("F follows a file that grows, is truncated, is rewritten and is rotated", async () => {
  const { path, document } = fileWith(numberedLines(30));
  const app = show(document);
  await app.press("F");
  appendFileSync(path, "grown\n");
  await app.shows(/grown.*of 31 {2}following/s);
  writeFileSync(path, "short\n");
  await app.shows(/short.*1 of 1/s);
  writeFileSync(path, "longer\nthan before\n");
  await app.shows(/longer.*than before/s);
  renameSync(path, `${path}.1`);
  writeFileSync(path, numberedLines(40));
  await app.shows("31-40 of 40");
  await app.press("k");
  appendFileSync(path, "unseen\n");
  await app.press("x");
  expect(app.status()).toContain("30-39 of 41");
});

test("a pipe shows as it arrives, and G goes to an end that is yet to come", async () => {
  const pipe = new PassThrough();
  const app = show(documentOn(new StreamSource(pipe)));
  expect(app.lastFrame()).toContain("Waiting for input");
  pipe.write(numberedLines(20));
  await app.shows("1-10  more");
  await app.press("G");
  pipe.end("the end");
  await app.shows(/the end.*12-21 of 21 {2}END/s);
});

test("an endless pipe is held back", async () => {
  const chunk = Buffer.from(numberedLines(100_000));
  const pipe = new Readable({ read: () => void setImmediate(() => pipe.push(chunk)) });
  const document = documentOn(new StreamSource(pipe));
  const read = vi.spyOn(document.source, "read");
  const app = show(document);
  await app.waitFor(() => document.source.size > 24 * 2 ** 20 && pipe.isPaused(), {
    timeout: 60_000,
  });
  await app.press("j");
  expect(Math.max(...read.mock.calls.map(([, end]) => end))).toBeLessThan(17 * 2 ** 20);
});

test("says what is empty, binary or in another encoding", async () => {
  expect(open("").lastFrame()).toContain("Empty");
  expect(open(Buffer.from("\ufeffhi", "utf16le")).lastFrame()).toMatch(/a.log \(UTF-16LE\).*│hi /s);
  const app = open("\x7fELF\x02\x01\x01\0\0\0\0");
  expect(app.lastFrame()).toContain("A binary file (11B)");
  await app.press("enter");
  expect(app.page()[0]).toBe("^?ELF^B^A^A^@^@^@^@");
});

test("tabs line up, and sequences that are not colours do nothing", () => {
  const app = open("\x1b[1ma\x1b[m\tb\n\x1b]0;title\x07c\x1b[2J\x1b[?1049ld\x1bc\n");
  expect(app.page().slice(0, 2)).toEqual(["a       b", "cd^[c"]);
});

test("a mistake gets one line", async () => {
  const folder = scratchFolder();
  for (const [args, message] of [
    [[`${folder}/a\nb`], `${folder}/a^Jb: no such file or directory`],
    [[folder], `${folder}: is a folder`],
    [["a", "b"], 'unexpected argument "b"'],
    [["--encoding", "runes"], 'there is no encoding "runes"'],
  ] as const) {
    await expect(main([...args])).rejects.toEqual(new UsageError(message));
  }
});
