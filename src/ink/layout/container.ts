import { box, crossGapOf, mainGapOf, shareBefore } from "../../reconciler/extension.js";
import { alignItems, alignLines } from "./align.js";
import { type Axis, allowed, byRatio, edge, fixedMargin, ownSize } from "./axis.js";
import { baselineOf, isOnBaseline, levelled } from "./baseline.js";
import { collectItems } from "./collect.js";
import { Flow } from "./flow.js";
import { type Item, type ItemLine, linesOf } from "./item.js";
import { along, atMost, capped, exactly, loosely, type Offer, type Size } from "./offer.js";
import { recordOf } from "./record.js";
import { shareOut } from "./share.js";

/** Works out the size of a flex container and, if that is final, the places of its items. */
export class FlexContainer extends Flow {
  /** Whether the items would not fit on one line. */
  private overflows = false;

  solve(): Size {
    const { main, cross, style, mainSpace, wraps } = this;
    const items = collectItems(this);
    const gap = mainGapOf(style);
    const gaps = gap * Math.max(0, this.children.length - 1);
    this.overflows = items.reduce((sum, item) => sum + item.basis + item.margins, gaps) > mainSpace;
    if (wraps && this.overflows && !this.mainOffer.isLoose) {
      this.mainOffer = { ...this.mainOffer, isExact: true };
    }
    const lines = linesOf(items, style, mainSpace);

    let length = 0;
    let thickness = 0;
    for (const line of lines) {
      if (line !== lines[0]) thickness += crossGapOf(style);
      length = Math.max(length, this.arrangeLine(line, thickness));
      thickness += line.thickness;
    }
    const mainSize = this.sideFor(main, this.mainOffer, length);
    const crossSize = this.sideFor(cross, this.crossOffer, thickness + cross.frame(style));
    if (this.isFinal) {
      if (wraps || this.hasBaselines(items)) alignLines(this, lines, thickness);
      for (const item of items) this.keepPlace(item, mainSize, crossSize);
    }
    const baseline = baselineOf(this, lines[0]?.items);
    return main.isAcross
      ? { width: mainSize, height: crossSize, baseline }
      : { width: crossSize, height: mainSize, baseline };
  }

  private sideFor(axis: Axis, offer: Offer, content: number): number {
    return allowed(axis, this.style, offer.isExact ? offer.size : content, offer.whole);
  }

  private hasBaselines(items: readonly Item[]): boolean {
    return items.some((item) => isOnBaseline(item.style, this.style));
  }

  /** Sizes and places the items of a line that starts at `start`. Returns its length, with the frame. */
  private arrangeLine(line: ItemLine, start: number): number {
    const { main, cross, style, crossOffer, isFinal } = this;
    const { items } = line;
    let free = this.freeSpace(line);
    // With its thickness given, a line's length is all that is asked, and flexing cannot change that.
    const flexes = isFinal || !crossOffer.isExact;
    if (flexes) {
      free = shareOut(items, main, free, this.lineSpace);
      for (const item of items) this.sizeItem(item);
    }
    const lengthOf = (item: Item): number => (flexes ? along(main, item.size) : item.basis);
    const length = this.justify(items, this.usable(free), lengthOf);
    if (!flexes) return length;

    let natural = 0;
    for (const item of items) {
      natural = Math.max(natural, along(cross, item.size) + cross.margins(item.style));
    }
    if (this.hasBaselines(items)) [natural] = levelled(items);
    const frame = cross.frame(style);
    const inside = (size: number): number =>
      allowed(cross, style, size + frame, crossOffer.whole) - frame;
    const room = crossOffer.isExact ? this.crossSpace : inside(natural);
    line.thickness = this.wraps ? natural : inside(room);
    if (isFinal) alignItems(this, line, start, room);
    return length;
  }

  /** The room that a line has to grow into or, if negative, must shrink by. */
  private freeSpace({ items, length }: ItemLine): number {
    const { main, style, mainOffer } = this;
    if (mainOffer.isExact) return this.lineSpace - length;
    const frame = main.frame(style);
    const min = (box.resolve(main.min(style), mainOffer.whole) ?? -Infinity) - frame;
    const max = (box.resolve(main.max(style), mainOffer.whole) ?? Infinity) - frame;
    if (length < min || length > max) {
      this.lineSpace = length < min ? min : max;
      return this.lineSpace - length;
    }
    if (style.flexGrow === 0 || items.every(({ grow }) => grow === 0)) this.lineSpace = length;
    return Math.max(0, -length);
  }

  /** A container that only has an upper limit spreads its items no further than its minimum. */
  private usable(free: number): number {
    const { main, style, mainOffer } = this;
    if (mainOffer.isExact || mainOffer.isLoose || free <= 0) return free;
    const min = box.resolve(main.min(style), mainOffer.whole);
    return min === undefined ? 0 : Math.max(0, min - main.frame(style) - this.lineSpace + free);
  }

  private sizeItem(item: Item): void {
    const { main, cross, crossSpace, crossOffer } = this;
    const { style, share } = item;
    const own = ownSize(cross, style, crossSpace);
    const stretches = this.stretches(style);
    const room = crossSpace - cross.margins(style);
    let offer = atMost(room, crossSpace);
    if (style.aspectRatio > 0) {
      offer = exactly(byRatio(cross, style, share), crossSpace);
    } else if (own !== undefined) {
      // A share of a size that is not yet known is only a limit.
      const isLoose = typeof cross.size(style) === "string" && !crossOffer.isExact;
      offer = (isLoose ? loosely : exactly)(own, crossSpace);
    } else if (stretches && crossOffer.isExact && !(this.wraps && this.overflows)) {
      offer = exactly(room, crossSpace);
    }
    item.size = this.ask(
      item.node,
      capped(main, style, exactly(share, this.mainSpace), this.lineSpace),
      capped(cross, style, offer),
      this.isFinal && !stretches,
    );
  }

  /** Spaces a line out along the main axis. Auto margins take the free room if there are any. */
  private justify(items: readonly Item[], free: number, lengthOf: (item: Item) => number): number {
    const { main, style, isReversed } = this;
    let autoCount = 0;
    for (const item of items) {
      if (main.margin(item.style, false) === "auto") autoCount++;
      if (main.margin(item.style, true) === "auto") autoCount++;
    }
    const autoShare = free > 0 && autoCount > 0 ? free / autoCount : 0;
    const spread = autoCount > 0 ? 0 : free;
    const gap = mainGapOf(style);
    let used = edge(main, style, isReversed) - gap;
    let before = 0;
    items.forEach((item, index) => {
      before = shareBefore(style.justifyContent, spread, index, items.length);
      used += gap + (main.margin(item.style, isReversed) === "auto" ? autoShare : 0);
      item.mainOffset = used + before + fixedMargin(main, item.style, isReversed);
      used += lengthOf(item) + item.margins;
      if (main.margin(item.style, !isReversed) === "auto") used += autoShare;
    });
    return used + before + edge(main, style, !isReversed);
  }

  /** Turns an item's offsets into its place from the top left corner. */
  private keepPlace(item: Item, mainSize: number, crossSize: number): void {
    const { main, cross } = this;
    const record = recordOf(item.node);
    const mainOffset = item.mainOffset + this.shift(main, item, this.mainSpace);
    const { crossOffset } = item;
    const mainEnd = mainSize - along(main, item.size);
    const crossEnd = crossSize - along(cross, item.size);
    record.moveTo(main, this.isReversed ? mainEnd - mainOffset : mainOffset);
    record.moveTo(
      cross,
      this.style.flexWrap === "wrap-reverse" ? crossEnd - crossOffset : crossOffset,
    );
  }
}
