// What the scenes show. renderers/ncurses.c has the same formulas.
import { seeded } from "../../test/support/random.js";

export const ROWS = 50;
export const COLUMNS = 200;
export const SCENES = [
  "counter",
  "scroll",
  "table",
  "popup",
  "select",
  "pad",
  "panes",
  "wide",
  "marks",
] as const;
/** What whole apps do. Each renderer uses its own widgets, and not all have them. */
export const APP_SCENES = ["reply", "messages", "prompt", "tall"] as const;
export type AppSceneName = (typeof APP_SCENES)[number];
export type SceneName = (typeof SCENES)[number] | AppSceneName;

export const FOOTER = "q quits";
export const PANELS = { across: 4, down: 3, rows: 14 };
export const COUNTERS = PANELS.across * PANELS.down * PANELS.rows;
export const POPUP = { y: 19, height: 12, width: 40 };

export const range = (length: number): number[] => Array.from({ length }, (_, index) => index);

const random = seeded(1);
const letter = (): string => String.fromCharCode(random.int(97, 122));

function logLine(index: number): string {
  const length = random.int(60, 120);
  let line = String(index).padStart(5, "0");
  while (line.length < length) line += ` ${range(random.int(2, 9)).map(letter).join("")}`;
  return line.slice(0, length - 1) + letter();
}

export const LOG = range(10_000).map(logLine);
export const CHOICES = LOG.slice(0, 1000).map((line) => line.slice(0, 60));
export const PANE_LINES = LOG.map((line) => line.slice(0, 99));
export const BACKDROP = range(ROWS).map((y) =>
  LOG.slice(y * 4, y * 4 + 4)
    .join(" ")
    .slice(0, COLUMNS - 1),
);

/** Scatters two numbers over 31 bits. */
function mix(first: number, second: number): number {
  const product = Math.imul(first * 1000 + second + 1, 0x9e3779b1);
  return Math.imul(product ^ (product >>> 15), 0x85ebca6b) >>> 1;
}

export const sixDigits = (frame: number, cell: number): number =>
  100_000 + (mix(frame, cell) % 900_000);
export const counterLabel = (counter: number): string => `counter ${100 + counter}`;
export const changedCounter = (frame: number): number => (frame * 37) % COUNTERS;
export const topLine = (frame: number): number => frame % (LOG.length - ROWS);
export const ansiColor = (frame: number, cell: number): number => 1 + ((frame + cell) % 6);
export const selectedLine = (frame: number): number => frame % CHOICES.length;
export const firstChoice = (frame: number): number => Math.max(0, selectedLine(frame) - 47);

/** There and back again. */
export function popupColumn(frame: number): number {
  const span = COLUMNS - POPUP.width - 1;
  return span - Math.abs((frame % (2 * span)) - span);
}

export const rgbColor = (frame: number, cell: number): number =>
  (mix(cell, frame % 997) & 0xffffff) | 0x400000;

export function wideText(frame: number, cell: number): string {
  const bits = mix(frame, cell);
  const glyphs = [0x4e00 + (bits % 4096), 0x5e00 + ((bits >> 12) % 4096), 0x1f600 + (bits % 48)];
  return `${String.fromCodePoint(...glyphs)} ${sixDigits(frame, cell)}`;
}

/** Six letters, each with a combining mark. */
export function markedText(frame: number, cell: number): string {
  let text = "";
  for (let bits = mix(frame, cell), count = 0; count < 6; count++, bits >>= 5) {
    text += String.fromCharCode(97 + (bits % 26), 0x300 + (bits % 31));
  }
  return text;
}

const REPLY_WORDS = 2000;
/** The word that a frame adds to the reply. */
export const replyWord = (frame: number): string => `word${frame % REPLY_WORDS}`;

function replyToken(index: number): string {
  const word = index % 11 === 5 ? `**${replyWord(index)}**` : replyWord(index);
  const place = index % 100;
  if (place === 0 || place === 60) return `\n\n${place === 0 ? "" : "- "}${word}`;
  return place > 60 && place % 10 === 0 ? `\n- ${word}` : ` ${word}`;
}

const REPLY_TOKENS = range(REPLY_WORDS).map(replyToken);

/** Paragraphs and lists that grow by a word, and start again after 18 KB. */
export function extendReply(reply: string, frame: number): string {
  const index = frame % REPLY_WORDS;
  return (index === 0 ? "# Reply" : reply) + REPLY_TOKENS[index];
}

/** Each is one to three lines of the log. */
export const MESSAGES = range(1000).map((index) =>
  LOG.slice(index * 3, index * 3 + 1 + (index % 3)).join("\n"),
);
export const MESSAGE_ROWS = MESSAGES.flatMap((message) => message.split("\n"));

/** There and back again, a row at a time. */
export function feedTop(frame: number): number {
  const span = MESSAGE_ROWS.length - ROWS;
  return span - Math.abs((frame % (2 * span)) - span);
}

const TYPED = "abcdefghijklmnopqrstuvwxyz".repeat(2);
/** A line is typed, and then erased with Backspace. */
export function promptKey(frame: number): string {
  return TYPED[(frame - 1) % (2 * TYPED.length)] ?? "\x7f";
}
export const promptText = (frame: number): string =>
  TYPED.slice(0, TYPED.length - Math.abs((frame % (2 * TYPED.length)) - TYPED.length));

export const TALL_LINES = LOG.slice(0, 1999);
export const tallStatus = (frame: number): string => `step ${100_000 + (frame % 900_000)}`;
