import type { Key } from "./key.js";

/** In the order that a name's normal form has them. */
const MODIFIERS = ["super", "ctrl", "alt", "shift"];
const SYNONYMS = new Map([
  ["cmd", "super"],
  ["control", "ctrl"],
  ["meta", "alt"],
  ["option", "alt"],
  ["return", "enter"],
  ["esc", "escape"],
]);
const NAMED_KEY =
  /^(enter|tab|escape|backspace|space|delete|insert|up|down|left|right|home|end|pageup|pagedown|begin|print|pause|menu|f([1-9]|[12]\d|3[0-5]))$/;
/** These bytes arrive as Enter and Backspace, but are also all that Ctrl-J and Ctrl-H send. */
const TWO_FACED = new Map([
  ["\n", "ctrl+j"],
  ["\b", "ctrl+h"],
]);
const MOST_CACHED = 1000;

const normalForms = new Map<string, string | undefined>();

const readWord = (word: string): string => SYNONYMS.get(word.toLowerCase()) ?? word.toLowerCase();

function readName(name: string): string | undefined {
  const words = name.split(/(?<=[^+])\+(?=.)/su);
  const last = words.pop() ?? "";
  const [held, key] = [words.map(readWord), readWord(last)];
  const isCharacter = /^[^\s\0-\x1f\x7f-\x9f]$/u.test(last);
  if (!isCharacter && !NAMED_KEY.test(key)) return undefined;
  if (!held.every((word) => MODIFIERS.includes(word))) return undefined;
  // "G" asks for Shift, but "Ctrl+C" is just how people write ctrl+c.
  if (isCharacter && key !== last && !held.includes("ctrl")) held.push("shift");
  return [...MODIFIERS.filter((word) => held.includes(word)), key].join("+");
}

/** The one spelling of a key's name, such as "ctrl+shift+a"; undefined if it names no key. */
export function normalizeKeyName(name: string): string | undefined {
  if (!normalForms.has(name)) {
    if (normalForms.size === MOST_CACHED) normalForms.clear();
    normalForms.set(name, readName(name));
  }
  return normalForms.get(name);
}

/** The normal names that `key` answers to, the most exact first. */
function namesOf(key: Key): string[] {
  const held = `${key.super ? "super+" : ""}${key.ctrl ? "ctrl+" : ""}${key.meta ? "alt+" : ""}`;
  const names = [`${held}${key.shift ? "shift+" : ""}${key.name}`];
  // Whether "?" takes Shift depends on the keyboard.
  if (key.shift && /^\P{L}$/u.test(key.name)) names.push(held + key.name);
  const otherFace = TWO_FACED.get(key.sequence);
  return otherFace === undefined ? names : [otherFace, ...names];
}

/** Which of `names`, such as "G", "ctrl+j" or "shift+enter", stands for `key`, if any does. */
export function matchKey<Name extends string>(key: Key, names: readonly Name[]): Name | undefined {
  for (const own of namesOf(key)) {
    const match = names.find((name) => normalizeKeyName(name) === own);
    if (match !== undefined) return match;
  }
  return undefined;
}
