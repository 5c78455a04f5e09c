// The build defers this file to its first call, since its patterns take milliseconds to read.

/** The characters of a text from `start` up to `end`. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

/** No word is looked for further from the click than this. */
const REACH = 2048;

/** As in a terminal, a path, an address or an option is one word, less the stop that ends a sentence. */
const WORD =
  /(?:(?<![\p{L}\p{N}\p{M}_~./-])[~./-]{1,8})?[\p{L}\p{N}\p{M}_]+(?:[-./:@~+=?&%#'’]{1,8}[\p{L}\p{N}\p{M}_]+)*/gu;
const HAS_NO_SPACES =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;

/** The word round `index`, if there is one. */
export function wordAround(text: string, index: number): Range | null {
  const from = Math.max(0, index - REACH);
  for (const { 0: word, index: offset } of text.slice(from, index + REACH).matchAll(WORD)) {
    const start = from + offset;
    if (start > index) break;
    if (start + word.length <= index) continue;
    const part = HAS_NO_SPACES.test(word)
      ? new Intl.Segmenter(undefined, { granularity: "word" })
          .segment(word)
          .containing(index - start)
      : undefined;
    const partStart = start + (part?.index ?? 0);
    return { start: partStart, end: partStart + (part?.segment ?? word).length };
  }
  return null;
}
