// A long list as chapters of pages. Setting an item copies one page and one chapter, and React and
// the layout skip the others, so a change at the end costs the same however long the list is.

import { type ComponentType, memo, type ReactNode } from "react";
import { Column } from "../../reconciler/index.js";

type Page<Item> = readonly Item[];
type Chapter<Item> = readonly Page<Item>[];
export type PagedList<Item> = readonly Chapter<Item>[];

const PAGE = 16;
const CHAPTER = 16 * PAGE;

const placeOf = (index: number): [chapter: number, page: number, slot: number] => [
  Math.floor(index / CHAPTER),
  Math.floor((index % CHAPTER) / PAGE),
  index % PAGE,
];

export function itemAt<Item>(list: PagedList<Item>, index: number): Item {
  const [chapter, page, slot] = placeOf(index);
  return list[chapter][page][slot];
}

/** A copy with `items` from index `start` on, which is at most the list's length. */
export function withItems<Item>(
  list: PagedList<Item>,
  start: number,
  items: readonly Item[],
): PagedList<Item> {
  const chapters = [...list];
  for (let done = 0; done < items.length; ) {
    const [chapter, page, slot] = placeOf(start + done);
    const added = items.slice(done, done + PAGE - slot);
    const pages = chapters[chapter] ?? [];
    const filled = (pages[page] ?? []).toSpliced(slot, added.length, ...added);
    chapters[chapter] = pages.toSpliced(page, 1, filled);
    done += added.length;
  }
  return chapters;
}

interface PagesProps<Item> {
  list: PagedList<Item>;
  /** How many items to leave out at the start. */
  skip?: number;
  /** Shows an item. It should be memoised. */
  View: ComponentType<{ item: Item }>;
}

interface GroupProps {
  members: readonly unknown[];
  /** How many items each member holds. */
  size: number;
  skip: number;
  View: ComponentType<{ item: unknown }>;
}

function membersOf({ members, size, skip, View }: GroupProps): ReactNode {
  return members.map((member, index) => {
    const skipped = Math.max(0, skip - index * size);
    if (skipped >= size) return null;
    if (size === 1) return <View key={index} item={member} />;
    const inner = member as readonly unknown[];
    const innerSize = size === CHAPTER ? PAGE : 1;
    return <Group key={index} members={inner} size={innerSize} skip={skipped} View={View} />;
  });
}

const Group = memo((props: GroupProps): ReactNode => <Column>{membersOf(props)}</Column>);

/** Shows the items of a paged list, one below another. */
export function Pages<Item>({ list, skip = 0, View }: PagesProps<Item>): ReactNode {
  return membersOf({ members: list, size: CHAPTER, skip, View: View as GroupProps["View"] });
}
