import { afterAll, expect, test } from "vitest";
import { formatPieces } from "../../../src/curses/format/printf.js";
import { sscanf } from "../../../src/curses/format/scanf.js";
import { type Random, seeded } from "../../support/random.js";
import { bytes, Comparison, openLibrary } from "./library.js";

const library = openLibrary();
afterAll(library.close);

function randomValue(random: Random, letter: string): [value: number | string, word: string] {
  if (letter === "s") {
    const text = random.pick(["", "a", "some words"]);
    return [text, bytes(text)];
  }
  if (/[aefg]/i.test(letter)) {
    const special = [
      0,
      0.5,
      2.5,
      0.125,
      1e-5,
      9.9995,
      99999.95,
      1e23,
      5e-324,
      Infinity,
      Number.NaN,
    ];
    const any = (random.int(-1e9, 1e9) / 7) * 10 ** random.int(-30, 30);
    const value = random.chance(0.4) ? random.pick(special) : any;
    return [value, `d${value}`];
  }
  const whole = random.pick([0, 1, -1, 200, random.int(-(2 ** 31), 2 ** 31 - 1)]);
  const value = letter === "c" ? random.int(33, 126) : whole;
  return [value, String(value)];
}

test("random conversions print as they do in C", () => {
  const random = seeded(2);
  const comparison = new Comparison();
  for (let round = 0; round < 30_000; round++) {
    const letter = random.pick([..."diuoxXcsfFeEgGaA"]);
    const flags = [..."-+ #0"].filter(() => random.chance(0.25)).join("");
    const width = random.pick(["", "", "1", "8", "25", "*"]);
    const precision = random.pick(["", "", ".", ".0", ".1", ".3", ".17", ".40", ".*"]);
    const size = /[diuox]/i.test(letter) ? random.pick(["", "", "h", "hh", "l", "ll"]) : "";
    const format = `<%${flags}${width}${precision}${size}${letter}%%>`;
    const stars = [...format.matchAll(/\*/g)].map(() => random.int(-12, 12));
    const [value, word] = randomValue(random, letter);
    // glibc drops the zeros that `#` keeps when rounding carries `%g` into an exponent.
    if (/#.*g/i.test(format) && value === 99999.95) continue;
    const text = formatPieces(format, [...stars, value])?.join("") ?? "";
    comparison.add(`i sprintf S ${bytes(format)} ${stars.join(" ")} ${word}`, text.length, text);
  }
  expect(comparison.differences(library)).toEqual([]);
});

test("pointers print as they do in C", () => {
  const comparison = new Comparison();
  for (const spec of ["", "12", "-12", "012", "+", " ", "#", ".5", "012.5", ".2"]) {
    for (const address of [0, 255, 2 ** 40, -1]) {
      const text = formatPieces(`%${spec}p`, [address])?.join("") ?? "";
      comparison.add(`i sprintf S ${bytes(`%${spec}p`)} ${address}`, text.length, text);
    }
  }
  expect(comparison.differences(library)).toEqual([]);
});

const CONVERSIONS = [
  ...["%ld", "%2ld", "%li", "%lo", "%lx", "%p"].map((text) => [text, "L"]),
  ...["%lf", "%4lg"].map((text) => [text, "D"]),
  ...["%s", "%3s", "%c", "%2c", "%[a-f]", "%[^,]", "%2[]0-9-]"].map((text) => [text, "S"]),
  ...["%*d", "%*s", " ", ",", "%%", "a"].map((text) => [text, ""]),
];
const WORDS = [
  "12 ",
  "-7 ",
  "+3 ",
  "017 ",
  "0x1f ",
  "2.5 ",
  "1e3 ",
  "-.5,",
  "abc ",
  ",",
  " ",
  "%",
  "]",
];

test("random formats scan as they do in C", () => {
  const random = seeded(3);
  const cases = Array.from({ length: 10_000 }, () => {
    const parts = Array.from({ length: random.int(1, 4) }, () => random.pick(CONVERSIONS));
    const input = Array.from({ length: random.int(0, 5) }, () => random.pick(WORDS)).join("");
    const places = parts.map(([, place]) => place).filter(Boolean);
    return { input, format: parts.map(([text]) => text).join(""), places };
  });
  const answers = library.run(
    cases.map(
      ({ input, format, places }) =>
        `i sscanf ${bytes(input)} ${bytes(format)} ${places.join(" ")}`,
    ),
  );
  cases.forEach(({ input, format, places }, index) => {
    const [count, ...values] = answers[index];
    const theirs = values
      .slice(0, Math.max(Number(count), 0))
      .map((value, at) => (places[at] === "D" ? Number(value) : value));
    expect(sscanf(input, format), `${format} of "${input}"`).toEqual(theirs);
  });
});
