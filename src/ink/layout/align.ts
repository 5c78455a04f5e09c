// Places items across the main axis.

import { alignmentOf, box, crossGapOf, shareBefore } from "../../reconciler/extension.js";
import { allowed, byRatio, edge, fixedMargin, ownSize } from "./axis.js";
import { ascentOf, isOnBaseline, levelled } from "./baseline.js";
import type { Flow } from "./flow.js";
import type { Item, ItemLine } from "./item.js";
import { along, capped, exactly, loosely } from "./offer.js";

function stretch(flow: Flow, item: Item, thickness: number): void {
  const { main, cross, crossSpace } = flow;
  const { style } = item;
  const length = along(main, item.size);
  const size =
    style.aspectRatio > 0 ? byRatio(cross, style, length) : thickness - cross.margins(style);
  // Lines that wrap stretch their items later, once it is known how thick they are.
  const waits = flow.wraps && flow.style.alignContent !== "stretch";
  item.size = flow.ask(
    item.node,
    capped(main, style, exactly(length, flow.mainSpace), flow.lineSpace),
    (waits ? loosely : exactly)(capped(cross, style, exactly(size, crossSpace)).size, crossSpace),
    true,
  );
}

/** Stretches or aligns each item of a line that starts at `start`, within `room`. */
export function alignItems(flow: Flow, line: ItemLine, start: number, room: number): void {
  const { cross } = flow;
  for (const item of line.items) {
    const { style } = item;
    const free = room - along(cross, item.size) - cross.margins(style);
    const isAutoAfter = cross.margin(style, true) === "auto";
    let before = 0;
    if (flow.stretches(style)) stretch(flow, item, line.thickness);
    else if (cross.margin(style, false) === "auto")
      before = Math.max(0, free) / (isAutoAfter ? 2 : 1);
    else if (!isAutoAfter) before = shareBefore(alignmentOf(style, flow.style), free);
    const own = fixedMargin(cross, style, false) + flow.shift(cross, item, flow.crossSpace);
    item.crossOffset = edge(cross, flow.style, false) + start + before + own;
  }
}

/** Spaces out lines that are `thickness` in all, and aligns each item afresh within its own. */
export function alignLines(flow: Flow, lines: readonly ItemLine[], thickness: number): void {
  const { cross, style, crossOffer } = flow;
  const frame = cross.frame(style);
  const size = crossOffer.isExact
    ? flow.crossSpace + frame
    : (ownSize(cross, style, crossOffer.whole) ?? thickness + frame);
  const free = allowed(cross, style, size, crossOffer.whole) - frame - thickness;
  const extra = style.alignContent === "stretch" ? Math.max(0, free) / lines.length : 0;
  let used = edge(cross, style, false);
  lines.forEach(({ items }, index) => {
    const [levelHeight, ascent] = levelled(items.filter((item) => isOnBaseline(item.style, style)));
    let own = levelHeight;
    for (const item of items)
      own = Math.max(own, along(cross, item.size) + cross.margins(item.style));
    const start = used + shareBefore(style.alignContent, free, index, lines.length);
    const between =
      shareBefore(style.alignContent, free, 1, lines.length) -
      shareBefore(style.alignContent, free, 0, lines.length);
    const reach =
      own + extra + (lines.length > 1 || style.alignContent !== "space-between" ? between : 0);
    for (const item of items)
      item.crossOffset = start + alignInLine(flow, item, own, ascent, reach);
    used += own + extra + crossGapOf(style);
  });
}

/** Where an item starts in a line of `thickness`. One that stretches may take all of `reach`. */
function alignInLine(
  flow: Flow,
  item: Item,
  thickness: number,
  ascent: number,
  reach: number,
): number {
  const { main, cross, crossSpace } = flow;
  const { style } = item;
  const free = thickness - along(cross, item.size);
  // Of the offsets, only `top` or `left` counts here, and it does for a static box too.
  const offset = box.resolve(cross.offset(style, false), crossSpace) ?? 0;
  if (isOnBaseline(style, flow.style))
    return ascent - ascentOf(item) + fixedMargin(cross, style, false) + offset;
  const alignment = alignmentOf(style, flow.style);
  // In these two, the margins have no say.
  if (alignment === "flex-start") return offset;
  if (alignment === "center") return free / 2;
  if (alignment === "flex-end") return free - fixedMargin(cross, style, true);
  const hasMargins = box.marginWidth(style) !== 0;
  const fits = Math.abs(reach - along(cross, item.size)) < box.EPSILON && !hasMargins;
  if (ownSize(cross, style, crossSpace) === undefined && !fits) {
    // In a column, the side margins are taken for those above and below.
    const slip = main.isAcross ? 0 : cross.margins(style) - main.margins(style);
    const length = exactly(along(main, item.size) + slip, flow.mainSpace);
    item.size = flow.ask(
      item.node,
      length,
      exactly(reach - cross.margins(style), crossSpace),
      true,
    );
  }
  return fixedMargin(cross, style, false);
}
