import { locate } from "../nodes/geometry.js";
import type { HostNode } from "../nodes/host-node.js";
import { lineAt } from "../nodes/text-geometry.js";
import type { TextNode } from "../nodes/text-node.js";
import { lineAround } from "../text/line-around.js";
import type { Range } from "../text/words.js";
import { oneLine } from "./roles.js";

/** Some of a text: plain words, or a nested text that has aria props, with what is in it. */
export type Passage = string | { readonly node: HostNode; readonly passages: Passage[] };

const ARIA_PROPS = ["aria-hidden", "aria-label", "aria-role", "aria-state", "aria-live"] as const;

/** The texts with aria props from just inside `outer` down to `inner`. */
function markedBetween(outer: HostNode, inner: HostNode): HostNode[] {
  const marked: HostNode[] = [];
  for (let node: HostNode | null = inner; node !== null && node !== outer; node = node.parent) {
    const { props } = node;
    if (ARIA_PROPS.some((name) => props[name])) marked.unshift(node);
  }
  return marked;
}

function linkOf(inner: HostNode | null | undefined): string | undefined {
  return inner?.type === "Text" ? (inner.props.href ?? linkOf(inner.parent)) : undefined;
}

function append(passages: Passage[], [node, ...inner]: readonly HostNode[], words: string): void {
  const last = passages.at(-1);
  if (node === undefined) {
    if (typeof last === "string") passages[passages.length - 1] += words;
    else passages.push(words);
  } else if (typeof last === "object" && last.node === node) {
    append(last.passages, inner, words);
  } else {
    passages.push({ node, passages: [] });
    append(passages, [node, ...inner], words);
  }
}

/** What `node` holds, or a range of that. A link is followed by its address, unless it shows it. */
export function passagesOf(node: TextNode, range?: Range): Passage[] {
  const { text, spans: styled } = node.block;
  const spans = styled.length > 0 ? styled : [{ end: text.length, owner: node }];
  const passages: Passage[] = [];
  for (const [index, { end, owner }] of spans.entries()) {
    const from = Math.max(spans[index - 1]?.end ?? 0, range?.start ?? 0);
    const words = text.slice(from, Math.min(end, range?.end ?? end));
    if (words === "") continue;
    const link = linkOf(owner);
    const saysLink = link && link !== linkOf(spans[index + 1]?.owner) && !text.includes(link);
    append(passages, markedBetween(node, owner), saysLink ? `${words} (${oneLine(link)})` : words);
  }
  return passages;
}

/** The lines of `node` that are in view, each from newline to newline however it has wrapped. */
export function rangeInView(node: TextNode): Range {
  const { text } = node.block;
  const { y, view } = locate(node);
  const first = lineAt(node, view.top - y)?.start ?? 0;
  const last = lineAt(node, view.bottom - 1 - y)?.end ?? text.length;
  return { start: lineAround(text, first).start, end: lineAround(text, last).end };
}
