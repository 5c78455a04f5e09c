import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as codes from "../../../src/curses/input/key-codes.js";
import { MAX_PASTE_BYTES, PASTE_END, PASTE_START } from "../../../src/curses/input/paste.js";
import { MAX_SEQUENCE_BYTES } from "../../../src/curses/input/sequence-bounds.js";
import { TerminfoEntry } from "../../../src/curses/terminfo/entry.js";
import { decode, describeTokens, newDecoder, SAMPLES, utf8 } from "./decoding.js";

const eventOf = (bytes: string) => decode([bytes])[0].event;
const inPieces = (bytes: string, size: number) =>
  Array.from({ length: Math.ceil(bytes.length / size) }, (_, n) => bytes.substr(n * size, size));

function entryWith(strings: Record<string, string>) {
  const entry = new TerminfoEntry(["made-up"]);
  for (const [name, value] of Object.entries(strings)) entry.strings.set(name, value);
  return entry;
}

describe.each(Object.entries(SAMPLES))("%s", (_kind, samples) => {
  test.each(samples)("%j", (bytes, ...events) => {
    // Nothing is flushed here: whole input must never wait.
    for (const entry of [undefined, entryWith({})]) {
      expect(describeTokens(newDecoder({ entry }).push(bytes))).toEqual(events);
    }
    for (let cut = 1; cut < bytes.length; cut++) {
      expect(describeTokens(decode([bytes.slice(0, cut), bytes.slice(cut)]))).toEqual(events);
    }
  });
});

test.each([
  ["A", "A", 65],
  [" ", " ", 32],
  ["\x03", "c", 3],
  ["\x1b[1089::99;5u", "c", 3],
  ["\x1b[61:43;6u", "+", 43],
  ["\r", "", 10],
  ["\x7f", "", codes.KEY_BACKSPACE],
  ["\x1b[A", "", codes.KEY_UP],
  ["\x1b[d", "", codes.KEY_SLEFT],
  ["\x1b[Z", "", codes.KEY_BTAB],
  ["\x1b[1;2P", "", codes.KEY_F(13)],
  ["\x1b[57414u", "", codes.KEY_ENTER],
])("%j bears the text %j and the code %i", (bytes, text, code) => {
  expect(eventOf(bytes)).toMatchObject({ text, code });
});

test("the entry's own keys win over the common ones", () => {
  const entry = entryWith({
    kf5: "\x1bOt",
    kpp: "\x1b[I",
    kf1: "\x01@\r",
    khlp: "\x1b?",
    kcuu1: "\v",
  });
  const tokens = decode([..."\x1bOt\x1b[I\x01@\r\x1b?\x01x\v"], newDecoder({ entry }));
  expect(describeTokens(tokens)).toEqual(["f5", "pageup", "f1", "help", "ctrl+a", "x", "ctrl+k"]);
});

test("a report from the first row is F3 only when no report is due", () => {
  expect(describeTokens(decode(["\x1b[1;2R"]))).toEqual(["shift+f3"]);
  expect(decode(["\x1b[1;2R"], newDecoder({ reportDue: true }))[0].event).toEqual({
    type: "reply",
    sequence: "\x1b[1;2R",
  });
});

test("in a Latin-1 locale each byte is a character", () => {
  const tokens = newDecoder({ encoding: "latin1" }).push(`\xe9\xc3${PASTE_START}\xfc${PASTE_END}`);
  expect(describeTokens(tokens)).toEqual(["é", "shift+ã", "paste ü"]);
});

describe("input that never ends", () => {
  test.each([
    ["\x1b", "escape", ["escape"]],
    ["\x1b\x1b", "escape", ["escape", "escape"]],
    ["\x1b[", "introducer", ["meta+["]],
    ["\x1bO", "introducer", ["meta+shift+o"]],
    ["\x1b[1;", "sequence", ["meta+[", "1", ";"]],
    ["\x1b]1x", "sequence", ["meta+]", "1", "x"]],
    ["\xe4\xb8", "sequence", ["�"]],
    [`${PASTE_START}half\x1b[2`, "sequence", ["paste half\x1b[2"]],
  ])("%j loses nothing when it is given up", (bytes, kind, events) => {
    const decoder = newDecoder();
    expect(decoder.push(bytes)).toEqual([]);
    expect(decoder.unfinished).toBe(kind);
    expect(describeTokens(decoder.flush())).toEqual(events);
    expect(describeTokens(decoder.push("a"))).toEqual(["a"]);
  });

  test.each(["\x1b[", "\x1b]", "\x1bP"])("%j becomes keys at the size limit", (start) => {
    const decoder = newDecoder();
    const bytes = start.padEnd(MAX_SEQUENCE_BYTES, "1");
    expect(decoder.push(bytes.slice(0, -1))).toEqual([]);
    expect(decoder.push("1").reduce((all, token) => all + token.bytes, "")).toBe(bytes);
  });

  test("a paste past the size limit comes in parts, cut between characters", () => {
    const text = `${"x".repeat(MAX_PASTE_BYTES - 1)}中y`;
    const decoder = newDecoder();
    const first = inPieces(PASTE_START + utf8(text), 65_536).flatMap((piece) =>
      decoder.push(piece),
    );
    expect(first.map(({ bytes }) => bytes.length)).toEqual([MAX_PASTE_BYTES - 1]);
    expect(describeTokens(decoder.push(PASTE_END))).toEqual(["paste 中y"]);
  });
});

test("a 1 MB paste with line breaks, in 4 KB pieces, is one event", () => {
  const text = "a line of 中文\r\n".repeat(60_000);
  const tokens = decode(inPieces(PASTE_START + utf8(text) + PASTE_END, 4096));
  expect(tokens).toHaveLength(1);
  expect(tokens[0].event).toEqual({ type: "paste", text: text.replaceAll("\r", "") });
});

describe("any stream", () => {
  const samples = Object.values(SAMPLES).flatMap((group) => group.map(([bytes]) => bytes));
  const fragment = fc.oneof(
    fc.constantFrom(...samples, PASTE_START, PASTE_END),
    fc.tuple(fc.constantFrom(...samples), fc.nat(12)).map(([bytes, end]) => bytes.slice(0, end)),
    fc.string({ unit: fc.constantFrom(..."\x1b\x1b\x1b[[OP]_M<;:$~u\\\x07\r\n0127") }),
    fc.uint8Array().map((bytes) => Buffer.from(bytes).toString("latin1")),
  );
  const stream = fc.array(fragment, { maxLength: 12 }).map((parts) => parts.join(""));
  const options = { seed: 1, numRuns: 1500 };

  test("gives the same tokens wherever it is cut", () => {
    const property = fc.property(stream, fc.array(fc.nat(200)), (bytes, places) => {
      const cuts = [0, ...places.sort((a, b) => a - b)];
      const whole = decode([bytes]);
      expect(decode(cuts.map((cut, n) => bytes.slice(cut, cuts[n + 1])))).toEqual(whole);
      expect(decode([...bytes])).toEqual(whole);
    });
    fc.assert(property, options);
  });

  test("loses no byte, gives no control as text, and leaves the decoder working", () => {
    const unbracketed = (bytes: string) => bytes.replaceAll(/\x1b\[20[01]~/g, "");
    const property = fc.property(stream, (bytes) => {
      const decoder = newDecoder();
      const tokens = decode([bytes], decoder);
      expect(tokens.map((token) => unbracketed(token.bytes)).join("")).toBe(unbracketed(bytes));
      const typed = tokens.map(({ event }) => (event?.type === "key" ? event.text : "")).join("");
      expect(typed).not.toMatch(/\p{Cc}/u);
      expect(decoder.unfinished).toBeNull();
      expect(describeTokens(decoder.push("q\x1b[A"))).toEqual(["q", "up"]);
    });
    fc.assert(property, options);
  });
});
