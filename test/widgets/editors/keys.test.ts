import type { Key } from "react-curses";
import { describe, expect, test } from "vitest";
import { Editor, type EditorOptions } from "../../../src/widgets/editors/editor.js";
import { Memory } from "../../../src/widgets/editors/memory.js";
import { read, write } from "./notation.js";

function open(marked: string, options: Partial<EditorOptions> = {}) {
  const memory = new Memory("");
  memory.drafts.amend(read(marked));
  const copied: string[] = [];
  const editor = new Editor(memory, (draft) => memory.drafts.amend(draft), {
    isMultiline: true,
    copy: (text) => copied.push(text),
    ...options,
  });
  const pressOne = (chord: string) => {
    const [name, ...held] = chord.split("+").reverse();
    const has = (modifier: string) => held.includes(modifier);
    const key = { name, ctrl: has("ctrl"), meta: has("alt"), shift: has("shift") };
    const input = name === "space" ? " " : [...name].length === 1 ? name : "";
    return editor.handleKey(input, { ...key, super: has("super") } as Key);
  };
  const press = (chords: string) => chords.split(" ").map(pressOne);
  return { editor, copied, press, shown: () => write(editor.draft) };
}

function after(marked: string, chords: string, options?: Partial<EditorOptions>) {
  const { press, shown } = open(marked, options);
  press(chords);
  return shown();
}

test.each([
  ["left ctrl+b", "a\nb c-d|de f\ng"],
  ["right ctrl+f", "a\nb c-dde| f\ng"],
  ["ctrl+left alt+left alt+b", "a\nb c-|dde f\ng"],
  ["ctrl+right alt+right alt+f", "a\nb c-dde| f\ng"],
  ["home ctrl+a", "a\n|b c-dde f\ng"],
  ["end ctrl+e", "a\nb c-dde f|\ng"],
  ["ctrl+home", "|a\nb c-dde f\ng"],
  ["ctrl+end", "a\nb c-dde f\ng|"],
  ["shift+home", "a\n|b c-dd^e f\ng"],
  ["backspace shift+backspace", "a\nb c-d|e f\ng"],
  ["delete ctrl+d", "a\nb c-dd| f\ng"],
  ["ctrl+w", "a\nb |e f\ng"],
  ["alt+backspace ctrl+backspace", "a\nb c-|e f\ng"],
  ["alt+d ctrl+delete", "a\nb c-dd| f\ng"],
  ["ctrl+u", "a\n|e f\ng"],
  ["ctrl+k", "a\nb c-dd|\ng"],
  ["alt+a", "^a\nb c-dde f\ng|"],
  ["x", "a\nb c-ddx|e f\ng"],
])("each of %s is used, and gives %j", (chords, expected) => {
  for (const chord of chords.split(" ")) {
    const { press, shown } = open("a\nb c-dd|e f\ng");
    expect([press(chord), shown()], chord).toEqual([[true], expected]);
  }
});

describe.each<[string, [string, string, string][]]>([
  [
    "a selection",
    [
      ["a^bc|d", "left", "a|bcd"],
      ["a|bc^d", "right", "abc|d"],
      ["a^bc|d", "shift+left", "a^b|cd"],
      ["a|bc^d", "shift+right", "ab|c^d"],
      ["a^bc|d", "backspace", "a|d"],
      ["a|bc^d", "ctrl+k ctrl+y ctrl+y", "abcbc|d"],
      ["a^bc|d", "x y", "axy|d"],
    ],
  ],
  [
    "words",
    [
      ["one, two  |", "alt+b", "one, |two  "],
      ["|  a_1é, b", "alt+f", "  a_1é|, b"],
      ["a b-c  |", "ctrl+w", "a |"],
      ["|我们今天", "alt+f", "我们|今天"],
      ["我们今天|", "alt+b", "我们|今天"],
      ["|abc今天", "alt+f", "abc|今天"],
      ["|今天abc", "alt+f", "今天|abc"],
      ["今天。。|", "ctrl+w", "|"],
      [`${"a ".repeat(50)}|我们今天`, "alt+f", `${"a ".repeat(50)}我们|今天`],
      ["a-b|", "ctrl+w", "|"],
    ],
  ],
  [
    "kills",
    [
      ["a b c|", "ctrl+w ctrl+w ctrl+y", "a b c|"],
      ["|a b c", "alt+d alt+d ctrl+y", "a b| c"],
      ["a b c|", "ctrl+w left ctrl+w ctrl+y", "a b| "],
      ["a b|", "ctrl+w x ctrl+w ctrl+y", "a x|"],
      ["a b|", "ctrl+w home ctrl+u ctrl+y", "b|a "],
      ["a|\nb", "ctrl+k", "a|b"],
      ["a|\r\nb", "ctrl+k", "a|b"],
      ["|a\r\nb", "end", "a|\r\nb"],
    ],
  ],
  [
    "Ctrl-T",
    [
      ["ab|cd", "ctrl+t", "acb|d"],
      ["abc|\nd", "ctrl+t", "acb|\nd"],
      ["a\n|bc", "ctrl+t", "a\n|bc"],
      ["a\nb|", "ctrl+t", "a\nb|"],
      ["👍🏽|e\u0301", "ctrl+t", "e\u0301👍🏽|"],
    ],
  ],
  [
    "undo",
    [
      ["|", "a b space c d ctrl+_", "ab |"],
      ["|", "a space space ctrl+/", "|"],
      ["|", "a b left c ctrl+_", "a|b"],
      ["abc|", "backspace backspace ctrl+_", "abc|"],
      ["ab|", "c backspace backspace ctrl+_", "abc|"],
      ["a b c|", "ctrl+w ctrl+w ctrl+_", "a b |"],
      ["a|", "ctrl+u ctrl+y ctrl+y ctrl+_", "a|"],
      ["|", "a ctrl+_ alt+z", "a|"],
      ["|", "a ctrl+_ b alt+z", "b|"],
      ["|", "a ctrl+_ backspace alt+z", "a|"],
      ["|", "a ctrl+_ alt+z ctrl+_", "|"],
    ],
  ],
])("%s", (_, cases) => {
  test.each(cases)("%j, after %s, is %j", (before, chords, expected) => {
    expect(after(before, chords)).toBe(expected);
  });
});

test.each([
  ["|", "left right backspace delete ctrl+d ctrl+w ctrl+k ctrl+y ctrl+t alt+a alt+w ctrl+_", false],
  ["a|", "right delete shift+delete f5 ctrl+g", false],
  ["a|", "ctrl+d", true],
])("in %j, whether %s is used up is %s", (marked, chords, isUsed) => {
  const { press, shown } = open(marked);
  expect([new Set(press(chords)), shown()]).toEqual([new Set([isUsed]), marked]);
});

test("a character that there is no room for is used up all the same", () => {
  const { press, shown } = open("a|", { maxLength: 1 });
  expect([press("b"), shown()]).toEqual([[true], "a|"]);
});

test("a swap loses nothing of a text that is already too long", () => {
  expect(after("abcdef|", "ctrl+t", { maxLength: 3 })).toBe("abcdfe|");
  expect(after("a|bcdef", "ctrl+t", { maxLength: 5 })).toBe("ba|cdef");
});

test("in one line, a line break is no end", () => {
  const ends = ["home", "end"].map((key) => after("a\nb|c\nd", key, { isMultiline: false }));
  expect(ends).toEqual(["|a\nbc\nd", "a\nbc\nd|"]);
});

test.each([
  ["alt+w ctrl+insert super+c", "abc|d", "abcbc|d"],
  ["shift+delete super+x", "a|d", "abc|d"],
])("each of %s copies, unless the text is secret", (chords, left, yanked) => {
  for (const chord of chords.split(" ")) {
    for (const isSecret of [false, true]) {
      const { press, shown, copied } = open("a^bc|d", { isSecret });
      press(`${chord} ${chord}`);
      expect([shown(), copied]).toEqual([left, isSecret ? [] : ["bc"]]);
      press("ctrl+y");
      expect(shown()).toBe(yanked);
    }
  }
});

test.each([
  ["alt+b", "|a bc d"],
  ["alt+f", "a bc d|"],
  ["ctrl+w", "|c d"],
])("to %s a secret is one word", (chord, expected) => {
  expect(after("a b|c d", chord, { isSecret: true })).toBe(expected);
});

test.each([
  ["a b|c d", false, "a ^bc| d"],
  ["a bc| d", false, "a ^bc| d"],
  ["我们|今天", false, "我们^今天|"],
  ["我|们今天", false, "^我们|今天"],
  ["今天|。", false, "^今天|。"],
  ["a b|c d", true, "^a bc d|"],
])("the word at %j, with isSecret %s, is %j", (marked, isSecret, expected) => {
  const { editor, shown } = open(marked, { isSecret });
  editor.selectWord();
  expect(shown()).toBe(expected);
});

test.each([
  [true, "\na\tb\n\nc\nd\n|"],
  [false, "a b c d|"],
])("with isMultiline %s, a paste gives %j", (isMultiline, expected) => {
  const { editor, shown } = open("|", { isMultiline });
  editor.paste("\na\tb\r\n\r\nc\rd\n");
  expect(shown()).toBe(expected);
});

test("a flag that is typed in halves stays whole in front of another", () => {
  expect(after("x|🇬🇧", "🇫 🇷")).toBe("x🇫🇷|🇬🇧");
});
