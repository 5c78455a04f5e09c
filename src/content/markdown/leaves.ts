// A document is read as a flat run of leaves, each of which names the quotes and list items round it.

import type { Token } from "markdown-it";
import { MAX_TABLE_COLUMNS } from "../shared/limits.js";
import { linesOf } from "../shared/lines.js";
import { parser } from "./parser.js";

/** A quote or a list item. The leaves in one share the same object. */
export interface ContainerBlock {
  /** As written: ">", "-" or "12.". */
  readonly marker: string;
  /** The columns from its container's content to its own, in the source. */
  readonly width: number;
  /** The number that an item of an ordered list shows. */
  readonly number?: number;
  /** Set for a task. */
  isDone?: boolean;
}

export type ColumnAlignment = "left" | "center" | "right";

type Body =
  | { kind: "text"; source: string; level: number; isUnderlined: boolean }
  | { kind: "verbatim"; source: string }
  | { kind: "code"; lines: string[]; language: string; fence: string | null }
  | { kind: "table"; rows: string[][]; alignments: ColumnAlignment[] }
  | { kind: "definition"; label: string; href: string }
  | { kind: "rule" | "empty" };

export type Leaf = Readonly<Body> & {
  readonly containers: readonly ContainerBlock[];
  /** Its first line and the one after its last, counted in the whole document. */
  readonly start: number;
  readonly end: number;
  /** Whether its first lines were settled before. It then starts after them. */
  readonly isResumed?: boolean;
};

export type LeafOf<Kind> = Extract<Leaf, { kind: Kind }>;

/** The place where reading goes on. */
export interface ResumePoint {
  readonly line: number;
  readonly containers: readonly ContainerBlock[];
  /** The fenced code or the table that the line is in. */
  readonly within?: LeafOf<"code" | "table">;
}

interface ParseEnv {
  indents: number[];
  references: Record<string, { href: string; title: string }>;
  [name: string | symbol]: unknown;
}

const TASK = /^\[([ xX])\](?:[ \t\n]+|$)/;

/** The line that holds a leaf's text, or its line of code or its row at `index`. */
export function lineOf(leaf: Leaf, index: number): number {
  const followsFence = leaf.kind === "code" && leaf.fence !== null;
  const followsDashes = leaf.kind === "table" && index > 0;
  return leaf.start + index + (!leaf.isResumed && (followsFence || followsDashes) ? 1 : 0);
}

export const isQuote = (container: ContainerBlock): boolean => container.marker === ">";

/** Lines that put the parser in the state that it had at the resume point: "#" fills each container. */
function reopen({ containers, within }: ResumePoint): string[] {
  const lines: string[] = [];
  let prefix = "";
  for (const container of containers) {
    const { marker, width } = container;
    const opener = marker.padEnd(Math.min(width, marker.length + 4)).padStart(width);
    lines.push(`${prefix}${opener}#`);
    prefix += isQuote(container) ? opener : " ".repeat(width);
  }
  if (within?.kind === "code") lines.push(prefix + within.fence);
  if (within?.kind === "table") {
    const row = `${prefix}|${"-|".repeat(within.alignments.length)}`;
    lines.push(row, row);
  }
  return lines;
}

function tableAt(tokens: readonly Token[], start: number): Body {
  const rows: string[][] = [];
  const alignments: ColumnAlignment[] = [];
  for (let at = start; tokens[at].type !== "table_close"; at++) {
    const token = tokens[at];
    if (token.type === "tr_open") rows.push([]);
    if (token.type === "inline") rows.at(-1)?.push(token.content);
    if (token.type !== "th_open") continue;
    alignments.push(String(token.attrGet("style") ?? ":left").split(":")[1] as ColumnAlignment);
  }
  if (alignments.length <= MAX_TABLE_COLUMNS) return { kind: "table", rows, alignments };
  return {
    kind: "verbatim",
    source: rows.map((row) => row.filter(Boolean).join(" | ")).join("\n"),
  };
}

function bodyAt(tokens: readonly Token[], at: number, env: ParseEnv): Body | null {
  const { type, content, markup, info, tag, map, meta } = tokens[at];
  switch (type) {
    case "paragraph_open":
    case "heading_open": {
      const level = type === "heading_open" ? Number(tag[1]) : 0;
      return {
        kind: "text",
        source: tokens[at + 1].content,
        level,
        isUnderlined: /[=-]/.test(markup),
      };
    }
    case "fence": {
      const language = /^[\w+#./-]*/.exec(info.trim())?.[0] ?? "";
      const fence = " ".repeat(env.indents[map?.[0] ?? 0]) + markup;
      return { kind: "code", lines: linesOf(content), language, fence };
    }
    case "code_block":
      return { kind: "code", lines: linesOf(content), language: "", fence: null };
    case "html_block":
    case "deep_line":
      return { kind: "verbatim", source: content.trimEnd() };
    case "table_open":
      return tableAt(tokens, at);
    case "reference_definition": {
      const label = meta?.label as string;
      return { kind: "definition", label, href: env.references[label].href };
    }
    case "hr":
      return { kind: "rule" };
    case "blockquote_close":
    case "list_item_close":
      return tokens[at - 1].nesting === 1 ? { kind: "empty" } : null;
    default:
      return null;
  }
}

function containerOf({ type, info, markup, meta }: Token, number: number): ContainerBlock {
  if (type === "blockquote_open") return { marker: ">", width: 2 };
  return { marker: info + markup, width: Number(meta?.width), number: info ? number : undefined };
}

/** Takes "[x]" off the paragraph that starts an item, and makes the item a task. */
function withoutCheckbox(body: Body, item: ContainerBlock): Body {
  if (body.kind !== "text" || body.level > 0) return body;
  const match = TASK.exec(body.source);
  if (match === null) return body;
  item.isDone = match[1] !== " ";
  return { ...body, source: body.source.slice(match[0].length) };
}

/** The part of `within` that follows the resume point, from the leaf that `reopen` began for it. */
function resumed(within: LeafOf<"code" | "table">, leaf: Leaf, start: number): Leaf {
  const rest = leaf.kind === "table" ? { rows: leaf.rows.slice(1) } : {};
  const lines = leaf.kind === "code" ? { lines: leaf.lines } : {};
  return { ...within, ...rest, ...lines, start, end: leaf.end, isResumed: true };
}

/** The leaves of `lines`, which follow the resume point. */
export function readLeaves(resumePoint: ResumePoint, lines: readonly string[]): Leaf[] {
  const opening = reopen(resumePoint);
  const source = [...opening, ...lines, ""].join("\n").replaceAll("\0", "\ufffd");
  const env: ParseEnv = { indents: [], references: Object.create(null) };
  const tokens: Token[] = [];
  parser.block.parse(source, parser, env, tokens);

  const firstLine = resumePoint.line - opening.length;
  const reopened = [...resumePoint.containers];
  const leaves: Leaf[] = [];
  /** The number of the next item, for each list that is open. */
  const numbers: number[] = [];
  let containers: readonly ContainerBlock[] = [];
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at];
    let body = bodyAt(tokens, at, env);
    if (body !== null) {
      const before = tokens[at - 1];
      if (before?.type === "list_item_open")
        body = withoutCheckbox(body, containers[containers.length - 1]);
      const [start, end] = token.map ?? before.map ?? [0, 0];
      leaves.push(
        Object.assign(body, { containers, start: firstLine + start, end: firstLine + end }),
      );
    }
    if (token.type.endsWith("_list_open")) numbers.push(Number(token.attrGet("start") ?? 1));
    else if (token.type.endsWith("_list_close")) numbers.pop();
    else if (token.type === "blockquote_open" || token.type === "list_item_open") {
      const container = reopened.shift() ?? containerOf(token, numbers.at(-1) ?? 1);
      if (container.number !== undefined) numbers[numbers.length - 1] = container.number + 1;
      containers = [...containers, container];
    } else if (token.type === "blockquote_close" || token.type === "list_item_close") {
      containers = containers.slice(0, -1);
    }
  }
  const own = leaves.slice(resumePoint.containers.length);
  return resumePoint.within
    ? own.with(0, resumed(resumePoint.within, own[0], resumePoint.line))
    : own;
}

/** A definition's label or title may run on over other leaves, until a blank line. */
const mayBeInDefinition = (leaf: Leaf): boolean =>
  leaf.kind === "definition" ||
  (leaf.kind === "text" && leaf.isUnderlined && /^[["'(]/.test(leaf.source));

/** How many of these leaves, read from whole lines, no later line can change. */
export function countSettled(leaves: readonly Leaf[]): number {
  let count = 0;
  let isInDoubt = false;
  for (let at = 1; at < leaves.length; at++) {
    const [leaf, next] = [leaves[at - 1], leaves[at]];
    const areDefinitions = leaf.kind === "definition" && next.kind === "definition";
    if (next.start > leaf.end) isInDoubt = false;
    else if (!areDefinitions && mayBeInDefinition(leaf)) isInDoubt = true;
    // After an empty item, the "#" of `reopen` would keep open what a blank line has closed.
    if (!isInDoubt && leaf.kind !== "empty") count = at;
  }
  return count;
}
