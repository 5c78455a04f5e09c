import { type ReactNode, useMemo } from "react";
import { type PropRules, useScreenReader, validateProps } from "../../reconciler/index.js";
import type { CodeOptions } from "../code/code.js";
import { type Block, LazyBlock } from "../shared/block.js";
import { Content, type ContentProps } from "../shared/content.js";
import { isTooLong } from "../shared/limits.js";
import { PlainText, plainBlocks } from "../shared/plain-text.js";
import { aHighlight, aString, aWholeNumber } from "../shared/rules.js";
import { compareTexts } from "./compare.js";
import { readPatch } from "./patch.js";
import { RowView } from "./row-view.js";
import { type DiffRow, rowsOf, titleOf } from "./rows.js";

/** What a diff is of, and how it is shown. */
export interface DiffOptions extends Pick<CodeOptions, "highlight" | "wrap"> {
  /** The old text. Default: "". */
  before?: string;
  /** The new text. Default: "". */
  after?: string;
  /** A patch in the unified format, as from `git diff` or `git log -p`, in place of two texts. */
  patch?: string;
  /** `"split"` puts the old text beside the new. Default: `"unified"`. */
  view?: "unified" | "split";
  /** How many unchanged lines show round each change of two texts, or `Infinity`. Default: 3. */
  context?: number;
  /** As for `<Code>`. Default: by the name of each file in the patch. */
  language?: string;
  /** Default: true. */
  lineNumbers?: boolean;
}

export interface DiffProps extends ContentProps, DiffOptions {}

const RULES: PropRules = {
  before: aString,
  after: aString,
  patch: aString,
  language: aString,
  highlight: aHighlight,
  view: {
    expected: '"unified" or "split"',
    accepts: (value) => value === "unified" || value === "split",
  },
  context: {
    expected: `${aWholeNumber.expected}, or Infinity`,
    accepts: (value) => value === Infinity || aWholeNumber.accepts(value),
  },
};

function checkOptions(options: DiffOptions): void {
  validateProps("Diff", options, RULES);
  if (options.patch != null && (options.before ?? options.after) != null) {
    throw new TypeError("<Diff> takes either a patch, or before and after, but not both.");
  }
}

const patchOf = ({ patch, before, after, context }: DiffOptions): string =>
  patch ?? compareTexts(before ?? "", after ?? "", context ?? 3);

/** Null for a damaged patch. */
function readRows(patch: string, { language, highlight, view }: DiffOptions): DiffRow[] | null {
  const parts = readPatch(patch);
  const coloring = { language: language ?? "", highlight: highlight ?? true };
  return parts && rowsOf(parts, coloring, view === "split");
}

function viewOf({ lineNumbers, wrap }: DiffOptions): (row: DiffRow, key?: number) => ReactNode {
  return (row, key) => (
    <RowView key={key} row={row} lineNumbers={lineNumbers ?? true} wrap={wrap ?? "hard"} />
  );
}

/** The changes between two texts or in a patch, with the changed words marked. */
export function Diff(props: DiffProps): ReactNode {
  checkOptions(props);
  const { before, after, patch, view, context, language, highlight, lineNumbers, wrap, ...rest } =
    props;
  const text = useMemo(
    () => patchOf({ patch, before, after, context }),
    [patch, before, after, context],
  );
  // Speech has no sides.
  const shownView = useScreenReader() ? "unified" : view;
  const body = useMemo(() => {
    const rows = isTooLong(text) ? null : readRows(text, { language, highlight, view: shownView });
    return rows === null ? <PlainText text={text} /> : rows.map(viewOf({ lineNumbers, wrap }));
  }, [text, language, highlight, shownView, lineNumbers, wrap]);
  return (
    <Content aria-role="diff" {...rest}>
      {body}
    </Content>
  );
}

function textOfRow(row: DiffRow): string {
  if (row.kind === "file") return titleOf(row.header);
  if (row.kind === "unified") return row.line.source.text;
  if (row.kind === "split")
    return `${row.left?.source.text ?? ""}\n${row.right?.source.text ?? ""}`;
  return row.text;
}

/** The rows of a diff as blocks. Its files are headings of level 1, and its hunks of level 2. */
export function diffBlocks(options: DiffOptions): Block[] {
  checkOptions(options);
  const patch = patchOf(options);
  const rows = readRows(patch, isTooLong(patch) ? { ...options, highlight: false } : options);
  if (rows === null) return plainBlocks(patch);
  const view = viewOf(options);
  return rows.map((row) => {
    const title = textOfRow(row);
    const level = ["file", "hunk"].indexOf(row.kind) + 1;
    const heading = level > 0 ? { level, title } : undefined;
    return new LazyBlock(row, view, { text: title, line: row.at, heading });
  });
}
