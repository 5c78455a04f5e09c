import type { Random } from "../support/random.js";

// biome-ignore format: a table
const PREFIXES = [
  "", "", "", "", "- ", "* ", "1. ", "2) ", "10. ", "> ", ">", "  ", "   ", "    ", "\t", "-\t", " -   ", "- [ ] ", "- [x] ",
];
// biome-ignore format: a table
const LINES = [
  "", "", "", "", "# Title", "## Sub *title* ##", "===", "---", "***", "-", "```", "```js", "~~~py", "````",
  "| a | b |", "a | b", "|---|:-:|", "--|--", "| 1 | a longer cell | 3 |", "| [x][one] | `|` |", "<div>", "</div>", "<!-- note", "-->",
  "[one]: https://example.com/1", "[two]:", "<https://example.com/2>", '"a title', 'ends"', "[three]: /3 'open", "closed'",
  "/* comment", "*/ const x = `a", "b`; // done", '"""', "def f(): return 1",
];
// biome-ignore format: a table
const WORDS = [
  "word", "another", "**bold**", "*it*", "_a_b_", "**", "*", "`code`", "`", "~~gone~~", "[text](https://example.com)", "[one]",
  "[see][two]", "[three][]", "![alt](file:///a.png)", "[", "](", "&amp;", "&#27;", "\\*", "\\", "<b>", "https://example.com/a_b",
  "日本語", "👩‍👩‍👧", "e\u0301", "\x1b[2J", "\0", "|", " ",
];

const times = <Item>(count: number, make: () => Item) => Array.from({ length: count }, make);

/** Markdown in which every construct meets every other, with runs long enough to settle midway. */
export function randomMarkdown({ int, pick, chance }: Random, lineCount = int(1, 30)): string {
  const words = () => times(int(1, 6), () => pick(WORDS)).join(chance(0.8) ? " " : "");
  const line = () => (chance(0.6) ? pick(LINES) : words());
  const lines: string[] = [];
  while (lines.length < lineCount) {
    const prefix = times(int(0, 2), () => pick(PREFIXES)).join("");
    const inside = prefix.replace(/[^>\t]/g, " ");
    const run = chance(0.1) ? pick([["```js"], ["~~~"], ["| a | b |", "|-|-|"]]) : [line()];
    if (chance(0.3))
      run.push(...times(int(1, 14), line).filter((each) => each !== "" || chance(0.3)));
    lines.push(...run.map((each, at) => (at === 0 ? prefix : inside) + each));
  }
  return lines.join(pick(["\n", "\n", "\r\n", "\r"])) + pick(["", "\n"]);
}

/** The lengths at which a stream of `text` might arrive, up to the whole. */
export function randomCuts({ int, pick }: Random, text: string): number[] {
  const longest = pick([1, 5, 30, 200]);
  const cuts = [];
  for (let at = 0; at < text.length; at += int(1, longest)) cuts.push(at);
  return [...cuts, text.length];
}
