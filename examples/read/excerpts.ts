import type { Block } from "react-curses/content";
import type { Entry } from "./headings.js";

/** The source of the section that block `index` is in, with the sections under it. */
export function sectionAt(
  index: number,
  blocks: readonly Block[],
  outline: readonly Entry[],
  source: string,
): string {
  const at = outline.findLastIndex((entry) => entry.index <= index);
  const next = outline.slice(at + 1).find((entry) => at < 0 || entry.level <= outline[at].level);
  const [start, end] = [outline[at], next].map((entry) => entry && blocks[entry.index].line);
  return `${source.split(/\r?\n/).slice(start, end).join("\n").trimEnd()}\n`;
}

/** The run of code that block `index` is in, or else the next one; "" if there is none. */
export function codeFrom(index: number, blocks: readonly Block[]): string {
  const continuesCode = (at: number): boolean =>
    !!blocks[at]?.isCode && !!blocks[at - 1]?.isCode && blocks[at].line === blocks[at - 1].line + 1;
  let start = blocks.findIndex((block, at) => at >= index && block.isCode);
  if (start < 0) return "";
  let end = start + 1;
  while (continuesCode(start)) start--;
  while (continuesCode(end)) end++;
  return blocks
    .slice(start, end)
    .map((block) => block.text)
    .join("\n");
}
