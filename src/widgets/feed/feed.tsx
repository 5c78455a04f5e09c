import {
  memo,
  type ReactNode,
  type Ref,
  useCallback,
  useImperativeHandle,
  useLayoutEffect,
  useRef,
  useState,
} from "react";
import {
  Column,
  type ElementHandle,
  Pad,
  type PadProps,
  Row,
  type ScrollHandle,
  Text,
  useCapabilities,
  useScreenReader,
  validateProps,
} from "../../reconciler/index.js";
import { ITEMS_RULES } from "../lists/use-items.js";
import { aFunction, aString } from "../shared/check.js";
import type { WidgetProps } from "../shared/control.js";
import { type ItemKey, type Items, useItemTracker } from "../shared/item-tracker.js";
import { mapRange } from "../shared/map-range.js";
import { useRedraw } from "../shared/redraw.js";
import { useScrollbarLook } from "../shared/scrollbar-look.js";
import { filling, NATURAL_WIDTH } from "../shared/size.js";
import { defaultLabel } from "../shared/text.js";
import { useTheme } from "../shared/theme.js";
import { useArrivals } from "./arrivals.js";
import { useMoves } from "./moves.js";
import { indexesOf } from "./plan.js";
import { FeedView } from "./view.js";

/** Scrolls a feed. Rows that have never been mounted are counted by an estimate. */
export interface FeedHandle extends ScrollHandle {
  /** The index of the item at the top of the view. */
  readonly topItem: number;
  /** Brings the top of an item to the top of the view, or as near as the end allows. */
  scrollToItem(index: number): void;
}

type PadsOwn = "follow" | "onScroll" | "focusable" | "autoFocus" | "onFocus" | "onBlur";

export interface FeedProps<Item>
  extends WidgetProps,
    Pick<PadProps, PadsOwn | "onKey" | "selectable"> {
  items: Items<Item>;
  /** Draws an item, at any height. Default: its `label`, or the item as text. */
  renderItem?: (item: Item, index: number) => ReactNode;
  /** Names an item, so that the view and its React state stay with it. Default: the item itself. */
  itemKey?: ItemKey<Item>;
  /** Gives the last column to a scrollbar, which shows while some rows are out of view. Default: true. */
  scrollbar?: boolean;
  /** Shown while there are no items. Default: nothing. */
  emptyText?: string;
  /** Gives the position, and scrolls from the program. */
  scrollRef?: Ref<FeedHandle>;
}

const RULES = {
  items: ITEMS_RULES.items,
  renderItem: aFunction,
  itemKey: aFunction,
  emptyText: aString,
};

/** Plain output has no more rows than this, whatever the number of items. */
const MOST_PLAIN_ITEMS = 32_767;

interface EntryProps {
  view: FeedView;
  id: number;
  index: number;
  /** The same function for as long as the feed only scrolls. */
  renderAt: (index: number) => ReactNode;
  /** Mounted only to keep its selection or its focus, it takes no room. */
  isAside: boolean;
}

function toggle(ids: Set<number>, id: number, isIn: boolean): void {
  if (isIn) ids.add(id);
  else ids.delete(id);
}

const Entry = memo(({ view, id, index, renderAt, isAside }: EntryProps): ReactNode => {
  const ref = useCallback(
    (element: ElementHandle) => {
      view.elements.set(id, element);
      return () => void view.elements.delete(id);
    },
    [view, id],
  );
  return (
    <Column
      ref={ref}
      height={isAside ? 0 : undefined}
      onSelectionWithin={(isWithin) => toggle(view.selected, id, isWithin)}
      onFocusWithin={(isWithin) => toggle(view.focused, id, isWithin)}
    >
      {renderAt(index)}
    </Column>
  );
});

function handleOf(view: FeedView): FeedHandle {
  return Object.assign(Object.create(view.pad, { topItem: { get: () => view.topItem } }), {
    scrollToItem(index: number): void {
      if (!Number.isInteger(index)) throw new TypeError("scrollToItem() needs an item's index.");
      view.scrollToItem(index);
    },
  });
}

function ScrollingFeed<Item>(props: FeedProps<Item>): ReactNode {
  const { items, renderItem, itemKey, emptyText, scrollbar = true, scrollRef, ...others } = props;
  const { follow, onScroll, focusable, autoFocus, onFocus, onBlur, onKey, selectable, ...outer } =
    others;
  const { muted } = useTheme();
  const [isFocused, setIsFocused] = useState(false);
  const look = useScrollbarLook(isFocused);
  const [redraw] = useRedraw();
  const latest = useRef(props);
  const [view] = useState(
    () => new FeedView(!!follow, redraw, (position) => latest.current.onScroll?.(position)),
  );
  const tracker = useItemTracker(items, itemKey);
  const moves = useMoves(items, itemKey, tracker);
  const renderAt = useCallback(
    (index: number) => (props.renderItem ?? defaultLabel)(props.items.at(index) as Item, index),
    [props],
  );
  const count = items.length;
  const { plan, shift } = view.planFor(count, moves);
  const arrivals = useArrivals(count, moves, useScreenReader() && !!follow);
  const held = [...plan.held, ...mapRange(count - arrivals, count, (index) => index)];
  const keys = new Map(indexesOf({ ...plan, held }).map((index) => [index, tracker.rowKey(index)]));
  // Even items with no height count for a row, so that the pad's ends are the feed's.
  const rowsOf = (start: number, end: number): number =>
    start < end ? Math.max(1, view.ruler.rowsOf(start, end, shift)) : 0;
  const rowsAbove = rowsOf(0, plan.start);

  useLayoutEffect(() => {
    latest.current = props;
    view.commit({ plan, count, keys, rowsAbove }, shift);
  });
  useImperativeHandle(scrollRef, () => handleOf(view), [view]);

  return (
    <Row aria-role="feed" {...filling(outer)} {...outer}>
      <Pad
        width={NATURAL_WIDTH}
        flexGrow={1}
        contentWidth="100%"
        rowsAbove={rowsAbove}
        rowsBelow={rowsOf(plan.end, count)}
        scrollbar={scrollbar}
        {...look}
        onFocusWithin={setIsFocused}
        scrollRef={view.setPad}
        onScroll={view.review}
        onLayout={(bounds) => view.resize(bounds)}
        {...{ follow, focusable, autoFocus, onFocus, onBlur, onKey }}
        selectable={selectable ?? "auto"}
      >
        <Column onLayout={view.measure}>
          {count === 0 && emptyText && <Text {...muted}>{emptyText}</Text>}
          {Array.from(keys, ([index, id]) => (
            <Entry
              key={id}
              view={view}
              id={id}
              index={index}
              renderAt={renderAt}
              isAside={index < plan.start || index >= plan.end}
            />
          ))}
        </Column>
      </Pad>
    </Row>
  );
}

/** Where nothing can scroll, every item shows. */
function WholeFeed<Item>(props: FeedProps<Item>): ReactNode {
  const { items, renderItem, itemKey, emptyText, scrollbar, scrollRef, follow, ...outer } = props;
  const tracker = useItemTracker(items, itemKey);
  const count = Math.min(items.length, MOST_PLAIN_ITEMS);
  return (
    <Column aria-role="feed" {...outer}>
      {count === 0 && emptyText}
      {mapRange(0, count, (index) => (
        <Column key={tracker.rowKey(index)}>
          {(renderItem ?? defaultLabel)(tracker.watch(index), index)}
        </Column>
      ))}
    </Column>
  );
}

/** A list of items of any height, which mounts only those in and near the view. */
export function Feed<Item>(props: FeedProps<Item>): ReactNode {
  validateProps("Feed", props, RULES);
  const { isInteractive, isPrinted } = useCapabilities();
  return isInteractive && !isPrinted ? <ScrollingFeed {...props} /> : <WholeFeed {...props} />;
}
