import { MAX_CLUSTER_LENGTH } from "./glyph-table.js";
import { clusterWidth, isControl, splitClusters, splitGlyphs } from "./width.js";

const REPLACEMENT = "\ufffd";
const LONE_SURROGATE = /[\ud800-\udfff]/gu;
const CONTROL_PICTURES = 0x2400;
const DELETE = 0x7f;

/** How curses spells a control: `^A`, `^?`, or `~A` for C1. */
export function spellControl(code: number): string {
  return (code < 0x80 ? "^" : "~") + String.fromCharCode((code & DELETE) ^ 0x40);
}

/** How curses spells a byte that is no character: as a control, or `M-i` for 0xe9. Else null. */
export function spellByte(byte: number): string | null {
  if (isControl(byte) || byte === 0xff) return spellControl(byte);
  return byte < 0x80 ? null : `M-${String.fromCharCode(byte - 0x80)}`;
}

/** `cluster`, cut at a whole code point to what a cell keeps. */
function capped(cluster: string): string {
  if (cluster.length <= MAX_CLUSTER_LENGTH) return cluster;
  return cluster.slice(0, MAX_CLUSTER_LENGTH).replace(LONE_SURROGATE, "");
}

/** The clusters of `text`. Each control stands alone, and a lone surrogate becomes U+FFFD. */
export function clustersOf(text: string): string[] {
  const clusters: string[] = [];
  for (const cluster of splitClusters(text.replace(LONE_SURROGATE, REPLACEMENT))) {
    if (cluster === "\r\n") clusters.push("\r", "\n");
    else clusters.push(capped(cluster));
  }
  return clusters;
}

/** `clustersOf`, with each cluster that is too wide for two cells cut into glyphs that fit. */
export function glyphsOf(text: string): string[] {
  return clustersOf(text).flatMap(splitGlyphs);
}

/** `base` with `marks` on it, or null if they would not be one cluster, as with bidi controls. */
export function withMarks(base: string, marks: string): string | null {
  const joined = base + marks;
  return splitClusters(joined).length === 1 ? capped(joined) : null;
}

/**
 * What a cell holds for `cluster` where ncurses would store it unchecked: a control's picture,
 * whose low eight bits are those of a C0 control, or marks on a blank.
 */
export function visibleForm(cluster: string): string {
  const code = cluster.charCodeAt(0);
  if (code < 0x20) return String.fromCharCode(CONTROL_PICTURES + code);
  if (isControl(code)) return code === DELETE ? "\u2421" : REPLACEMENT;
  return clusterWidth(cluster) > 0 ? cluster : (withMarks(" ", cluster) ?? " ");
}

/** The first `count` code points of `text`; all of it if `count` is negative. */
export function firstCodePoints(text: string, count: number): string {
  if (count < 0 || count >= text.length) return text;
  let end = 0;
  for (let left = count; left > 0 && end < text.length; left--) {
    end += (text.codePointAt(end) ?? 0) > 0xffff ? 2 : 1;
  }
  return text.slice(0, end);
}

/** What a C function reads of `text`: at most `count` code points, and nothing past a NUL. */
export function terminated(text: string, count: number): string {
  const start = firstCodePoints(text, count);
  const end = start.indexOf("\0");
  return end < 0 ? start : start.slice(0, end);
}

/** `visibleForm`, where there is one column to fill: a wide cluster leaves a blank. */
export function narrowForm(cluster: string): string {
  const visible = visibleForm(cluster);
  return clusterWidth(visible) === 1 ? visible : " ";
}
