import type { Key as OurKey } from "../../reconciler/index.js";

const FLAGS = [
  ...["upArrow", "downArrow", "leftArrow", "rightArrow", "pageDown", "pageUp", "home", "end"],
  ...["return", "escape", "ctrl", "shift", "tab", "backspace", "delete", "meta"],
  ...["super", "hyper", "capsLock", "numLock"],
] as const;

/** Which key it was, and what was held. The last four flags and `eventType` take the kitty protocol. */
export type Key = Record<(typeof FLAGS)[number], boolean> & {
  eventType?: "press" | "repeat" | "release";
};

export type Keystroke = readonly [input: string, key: Key];

/** The sequences that Ink reads as the kitty protocol's, whoever sent them. */
const KITTY_FORM = /^\x1b\[(?![14]~)(?:\d[\d:;]*[u~]|\d+;[\d:]+[A-Z])$/;
/** One that names a character, and does not give the text that it typed. */
const KITTY_CHARACTER = /^\x1b\[(\d+)[\d:]*(?:;[\d:]*)?u$/;

const keyWith = (isSet: (flag: (typeof FLAGS)[number]) => boolean): Key =>
  Object.fromEntries(FLAGS.map((flag) => [flag, isSet(flag)])) as unknown as Key;

/** Typed or pasted text. Only a lone capital of ASCII counts as shifted. */
export function typedText(text: string): Keystroke {
  return [text, keyWith((flag) => flag === "shift" && /^[A-Z]$/.test(text))];
}

/** What Ink makes of a key that bears `text`. */
export function toKeystroke(text: string, ours: OurKey): Keystroke {
  const { sequence } = ours;
  if (sequence === text || sequence === "\n") return typedText(sequence);
  if (sequence === "\x1b\n") return ["j", keyWith((flag) => flag === "ctrl" || flag === "meta")];
  const key = keyWith((flag) => ours[flag]);
  if (KITTY_FORM.test(sequence)) key.eventType = ours.eventType;
  const code = text === "" ? undefined : KITTY_CHARACTER.exec(sequence)?.[1];
  const isCharacter = code !== undefined && !/\p{Co}/u.test(String.fromCodePoint(Number(code)));
  if (isCharacter) key.shift = ((Number(/;(\d+)/.exec(sequence)?.[1] ?? 1) - 1) & 1) !== 0;
  return [ours.return ? "\r" : isCharacter ? String.fromCodePoint(Number(code)) : text, key];
}
