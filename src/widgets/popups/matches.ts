import { go } from "fuzzysort";
import type { Option } from "../shared/options.js";

/** An option of a menu, a palette or a list of completions. */
export interface HintedOption<Value = string> extends Option<Value> {
  /** Shown, muted, to the right of the label. */
  hint?: string;
}

export interface Match<Value> extends HintedOption<Value> {
  /** The indexes in the label of the characters that were searched for. */
  readonly matched?: readonly number[];
}

/** The options whose labels have the characters of `query` in order, the best first. */
export function findMatches<Value>(
  options: readonly HintedOption<Value>[],
  query: string,
): readonly Match<Value>[] {
  if (query.trim() === "") return options;
  const entries = options.map((option, index) => ({ option, index }));
  const results = go(query, entries, { key: ({ option }) => option.label, limit: 0, threshold: 0 });
  return results
    .toSorted((a, b) => b.score - a.score || a.obj.index - b.obj.index)
    .map(({ obj, indexes }) => ({ ...obj.option, matched: indexes }));
}
