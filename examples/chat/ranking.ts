/** Something to be found. Its title counts for more than its text. */
export interface Searchable {
  readonly title: string;
  /** The part of the title that is its own, and not its page's. */
  readonly heading: string;
  readonly text: string;
}

/** Added for a word in the title, or for a name such as `<Table>`. The text alone gives up to 1. */
const TOPIC_BONUS = 0.5;
/** Added again for a heading, and shared among its words. */
const HEADING_BONUS = 0.5;
const NAME = /(?<=`<?)[A-Z]\w+/g;
/** The usual constants of BM25: how soon repeats stop counting, and how much length counts against. */
const SATURATION = 1.2;
const LENGTH_WEIGHT = 0.6;
/** Samples all use the same few names, whatever they are about. */
const SAMPLE = /^```tsx?$.*?^```/gms;
const FILLERS = new Set(
  `a about an and any app are be can could do does for from get have how i if in is it make me my of on
  or please should show some tell that the there this to use want way we what when where which why
  will with work would you`.split(/\s+/),
);

/** Brings "scrolls", "scrolling" and "scrolled" together, and "colour" and "color". */
const stemOf = (word: string): string =>
  word
    .replace(/(?<=\w{3})our/, "or")
    .replace(/(?<=\w{3})(ing|ed|e?s|e)$/, "")
    .replace(/(?<=\w\w)(\w)\1$/, "$1");

/** `onClick` counts whole and by its parts. `TableProps` does not, or a list of types would fit anything. */
function termsOf(text: string): string[] {
  return (text.match(/[\p{L}\d]+/gu) ?? [])
    .flatMap((word) => [...new Set([word, ...word.split(/(?<=^[a-z]\w*)(?=[A-Z])/)])])
    .map((word) => word.toLowerCase())
    .filter((word) => !FILLERS.has(word))
    .map(stemOf);
}

/** Adds each two neighbours as one word, so that "text input" finds `TextInput`. */
function withPairs(query: string): string {
  const words = query.toLowerCase().split(/\s+/);
  return [query, ...words.slice(1).map((word, at) => words[at] + word)].join(" ");
}

const topicsOf = ({ title, text }: Searchable): Set<string> =>
  new Set(termsOf(`${title} ${(text.match(NAME) ?? []).join(" ").toLowerCase()}`));

function countsOf({ title, text }: Searchable): Map<string, number> {
  const counts = new Map<string, number>();
  for (const term of termsOf(`${title} ${text.replace(SAMPLE, "")}`)) {
    counts.set(term, (counts.get(term) ?? 0) + 1);
  }
  return counts;
}

/** Gives a function that finds the items which share words with a query, the best first. */
export function searchOver<Item extends Searchable>(
  items: readonly Item[],
): (query: string) => Item[] {
  const counts = items.map(countsOf);
  const topics = items.map(topicsOf);
  const headings = items.map(({ heading }) => termsOf(heading));
  const meanLength = items.reduce((sum, { text }) => sum + text.length, 0) / items.length;
  return (query) => {
    const scores = items.map(() => 0);
    for (const term of new Set(termsOf(withPairs(query)))) {
      const holders = counts.filter((terms) => terms.has(term)).length;
      const rarity = Math.log(1 + (items.length - holders + 0.5) / (holders + 0.5));
      for (const [at, { text }] of items.entries()) {
        const count = counts[at].get(term) ?? 0;
        const length = 1 - LENGTH_WEIGHT + (LENGTH_WEIGHT * text.length) / meanLength;
        scores[at] += (rarity * count) / (count + SATURATION * length);
        if (topics[at].has(term)) scores[at] += rarity * TOPIC_BONUS;
        if (headings[at].includes(term))
          scores[at] += (rarity * HEADING_BONUS) / headings[at].length;
      }
    }
    const found = [...items.keys()].filter((at) => scores[at] > 0);
    return found.sort((a, b) => scores[b] - scores[a]).map((at) => items[at]);
  };
}
