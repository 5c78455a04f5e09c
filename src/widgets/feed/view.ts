import type {
  Bounds,
  ElementHandle,
  ScrollHandle,
  ScrollPosition,
} from "../../reconciler/index.js";
import { clamp } from "../shared/size.js";
import type { Moves } from "./moves.js";
import { END, followItems, jumpTo, NO_PLAN, type Plan, reachEnd } from "./plan.js";
import { type FeedRow, Ruler } from "./ruler.js";
import { cover, itemAt, type Survey } from "./stretch.js";

/** A scroll that ends this near to the mounted rows is measured out. A longer one is estimated. */
const NEAR_ROWS = 200;
/** After a few short items, a guess could mount a great many tall ones. */
const MOST_GROWTH = 8;

/** What a feed has committed. */
export interface Mounted {
  readonly plan: Plan;
  readonly count: number;
  /** The React key of each mounted item, by its index. */
  readonly keys: ReadonlyMap<number, number>;
  readonly rowsAbove: number;
}

/** Looks at a feed after each layout and scroll, and has it render until its items cover the view. */
export class FeedView {
  pad: ScrollHandle | null = null;
  readonly ruler: Ruler = new Ruler();
  /** Each mounted item's element, by its React key. */
  readonly elements = new Map<number, ElementHandle>();
  /** The React keys of the items that an end of the selection is in. */
  readonly selected = new Set<number>();
  /** That of the item that the focus is in. */
  readonly focused = new Set<number>();

  /** What the next render should mount, if the items stay as they are. */
  private plan: Plan = NO_PLAN;
  private mounted: Mounted | null = null;
  private size: { height: number; width: number } | null = null;
  /** The position of the pad when it was last looked at. */
  private last = { scrollY: 0, maxScrollY: 0 };
  private reportedScrollY = 0;
  /** Whether the jump under way is the items' doing. Landing at the end then resumes no `follow`. */
  private isDisplaced = false;
  /** Whether an item has had no layout, as when it came while the feed was hidden. */
  private awaitsLayout = false;
  /** Doubles with each render that falls short, however wrong the guesses are. */
  private leastGrowth = 1;

  constructor(
    follows: boolean,
    private readonly redraw: () => void,
    private readonly report: (position: ScrollPosition) => void,
  ) {
    if (follows) this.plan = { ...NO_PLAN, top: END };
  }

  get topItem(): number {
    const { top, start } = this.plan;
    return top === END ? start : top.index;
  }

  readonly setPad = (pad: ScrollHandle | null): void => {
    this.pad = pad;
  };

  /** What to mount of `count` items, and by how many places those in view have moved. */
  planFor(count: number, moves: Moves): { plan: Plan; shift: number } {
    if (count === 0) return { plan: NO_PLAN, shift: 0 };
    const last = { ...this.plan, held: this.findHeld() };
    const plan = followItems(last, count, moves);
    if (last.isJumping) return { plan, shift: 0 };
    const shift = plan.top === END ? 0 : plan.top.index - last.top.index;
    // With no items the pad had nothing to keep its place by.
    const isLost = plan.isJumping || this.mounted?.count === 0;
    const isFollowing = this.pad?.isFollowing;
    if (isLost) return { plan: jumpTo(plan, isFollowing ? END : plan.top, count), shift };
    return { plan: isFollowing ? reachEnd(plan, count) : plan, shift };
  }

  commit(mounted: Mounted, shift: number): void {
    this.mounted = mounted;
    this.ruler.shift(shift);
    this.isDisplaced ||= mounted.plan.isJumping && !this.plan.isJumping && !this.pad?.isFollowing;
    // A spell with no items, as while loading, is passed over.
    if (mounted.count > 0) this.plan = mounted.plan;
    this.measure();
  }

  resize(size: { height: number; width: number }): void {
    if (size.width !== this.size?.width) this.ruler.forget();
    this.size = size;
    this.measure();
  }

  scrollToItem(index: number): void {
    this.isDisplaced = false;
    // The items may be about to change, so the render clamps the index.
    this.plan = { ...this.plan, top: { index, offset: 0 }, isJumping: true };
    this.redraw();
  }

  /** Call after a layout. A scroll needs only `review`, which looks at a few of the items. */
  readonly measure = (): void => {
    this.noteHeights();
    this.review();
  };

  readonly review = (): void => {
    if (this.awaitsLayout) this.noteHeights();
    const { laidOut: mounted, pad, plan, size } = this;
    if (mounted === null || pad === null || size === null || this.awaitsLayout) return;
    const survey = this.survey(mounted, pad, size.height);
    const jump = plan.isJumping ? null : this.findJump(survey, mounted, pad);
    this.last = { scrollY: pad.scrollY, maxScrollY: pad.maxScrollY };
    if (jump !== null) this.replan(jumpTo(plan, jump, mounted.count));
    else this.coverView(survey, mounted, pad);
  };

  /** What is mounted, if all of it shows and no render of another plan is on its way. */
  private get laidOut(): Mounted | null {
    const { mounted } = this;
    if (this.size === null || this.plan !== mounted?.plan || mounted.count === 0) return null;
    return this.elements.size < mounted.keys.size ? null : mounted;
  }

  private boundsOf(index: number, { keys }: Mounted): Bounds {
    return (this.elements.get(keys.get(index) as number) as ElementHandle).bounds();
  }

  private noteHeights(): void {
    const { laidOut, plan } = this;
    if (laidOut === null) return;
    this.awaitsLayout = false;
    for (let index = plan.start; index < plan.end; index++) {
      const { height, width } = this.boundsOf(index, laidOut);
      if (width === 0) this.awaitsLayout = true;
      else this.ruler.note(index, height);
    }
  }

  private survey(mounted: Mounted, pad: ScrollHandle, viewHeight: number): Survey {
    const { plan, count, rowsAbove } = mounted;
    const { start, end, top } = plan;
    const origin = this.boundsOf(start, mounted).y;
    const last = this.boundsOf(end - 1, mounted);
    const topOf = (index: number): number =>
      (index === end ? last.y + last.height : this.boundsOf(index, mounted).y) - origin;
    const lowest = end === count ? Math.max(0, topOf(end) - viewHeight) : Infinity;
    const wanted = (): number => (top === END ? lowest : topOf(top.index) + top.offset);
    const viewTop = plan.isJumping ? Math.min(wanted(), lowest) : pad.scrollY - rowsAbove;
    return { start, end, topOf, viewTop, viewHeight };
  }

  /** Where to go, if the pad has scrolled to a row that only an estimate stands for. */
  private findJump(survey: Survey, mounted: Mounted, pad: ScrollHandle): FeedRow | null {
    const { start, end, topOf, viewTop } = survey;
    const { scrollY, maxScrollY } = pad;
    // While the estimates all fit in the view, the pad is at both ends, and nobody has scrolled it.
    if (maxScrollY === 0 && end - start < mounted.count)
      return pad.isFollowing ? END : mounted.plan.top;
    if (scrollY === maxScrollY && end < mounted.count) {
      // Not a scroll at all, if the end came up to the view: too few rows were reckoned below.
      const isScroll = maxScrollY === this.last.maxScrollY && scrollY !== this.last.scrollY;
      return pad.isFollowing || isScroll ? END : mounted.plan.top;
    }
    if (scrollY === 0 && start > 0) return { index: 0, offset: 0 };
    if (viewTop < -NEAR_ROWS) return this.ruler.placeAt(scrollY, 0, start);
    const beyond = viewTop - topOf(end);
    return beyond > NEAR_ROWS ? this.ruler.placeAt(beyond, end, mounted.count) : null;
  }

  private coverView(survey: Survey, mounted: Mounted, pad: ScrollHandle): void {
    const { plan, ruler } = this;
    const { leastGrowth } = this;
    const itemsFor = (rows: number): number =>
      clamp(Math.ceil(rows / ruler.measuredAverage), leastGrowth, leastGrowth * MOST_GROWTH);
    const { start, end } = cover(survey, mounted.count, itemsFor);
    const index = itemAt(survey, survey.viewTop);
    const offset = survey.viewTop - survey.topOf(index);
    // An offset from a taller item that has been replaced can lead far from the item it counts from.
    const staysMounted = plan.top === END || (plan.top.index >= start && plan.top.index < end);
    const top = plan.isJumping && staysMounted ? plan.top : { index, offset };
    if (start !== plan.start || end !== plan.end || ruler.isOff) {
      this.leastGrowth *= 2;
      this.replan({ ...plan, start, end, top });
      return;
    }
    this.leastGrowth = 1;
    this.plan = { ...plan, top: { index, offset }, isJumping: false };
    this.mounted = { ...mounted, plan: this.plan };
    if (plan.isJumping) pad.scrollTo(top === END ? Infinity : mounted.rowsAbove + survey.viewTop);
    // Where every row shows, the user is not scrolled away, and could not scroll back.
    if (this.isDisplaced && pad.maxScrollY === 0) pad.scrollTo(Infinity);
    else if (this.isDisplaced) pad.stopFollowing();
    this.isDisplaced = false;
    this.last = { scrollY: pad.scrollY, maxScrollY: pad.maxScrollY };
    if (pad.scrollY === this.reportedScrollY) return;
    const { scrollY, scrollX, maxScrollY, maxScrollX } = pad;
    this.reportedScrollY = scrollY;
    this.report({ scrollY, scrollX, maxScrollY, maxScrollX });
  }

  private indexesWith(wanted: ReadonlySet<number>, { keys }: Mounted): number[] {
    return [...keys].filter(([, key]) => wanted.has(key)).map(([index]) => index);
  }

  private findHeld(): number[] {
    const { mounted } = this;
    if (mounted === null) return [];
    const ends = this.indexesWith(this.selected, mounted);
    const [first, last] = [Math.min(...ends), Math.max(...ends)];
    const between = [...mounted.keys.keys()].filter((index) => index >= first && index <= last);
    return [...between, ...this.indexesWith(this.focused, mounted)];
  }

  private replan(plan: Plan): void {
    this.noteHeights();
    this.ruler.calibrate();
    this.plan = plan;
    this.redraw();
  }
}
