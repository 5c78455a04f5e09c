export type Direction = "row" | "column";

/** Two parts of the screen, and the percentage of the room that the first has. */
export interface Split<Pane> {
  readonly direction: Direction;
  readonly share: number;
  readonly parts: readonly [Layout<Pane>, Layout<Pane>];
}

export type Layout<Pane> = { readonly pane: Pane } | Split<Pane>;

const LEAST_SHARE = 5;

/** In reading order. */
export function panesOf<Pane>(layout: Layout<Pane>): Pane[] {
  return "pane" in layout ? [layout.pane] : layout.parts.flatMap(panesOf);
}

/** From the whole layout down to the pane. Empty if it is not there. */
function pathTo<Pane>(layout: Layout<Pane>, pane: Pane): Layout<Pane>[] {
  if ("pane" in layout) return layout.pane === pane ? [layout] : [];
  const rest = layout.parts.flatMap((part) => pathTo(part, pane));
  return rest.length === 0 ? [] : [layout, ...rest];
}

function replace<Pane>(
  layout: Layout<Pane>,
  old: Layout<Pane> | undefined,
  next: Layout<Pane>,
): Layout<Pane> {
  if (layout === old) return next;
  if ("pane" in layout) return layout;
  const [first, second] = layout.parts.map((part) => replace(part, old, next));
  return { ...layout, parts: [first, second] };
}

/** Gives half of the room of `pane` to `added`. */
export function split<Pane>(
  layout: Layout<Pane>,
  pane: Pane,
  added: Pane,
  direction: Direction,
): Layout<Pane> {
  const halves: Split<Pane> = { direction, share: 50, parts: [{ pane }, { pane: added }] };
  return replace(layout, pathTo(layout, pane).at(-1), halves);
}

/** What shared its room with `pane`. */
export function siblingOf<Pane>(layout: Layout<Pane>, pane: Pane): Layout<Pane> | undefined {
  const [own, parent] = pathTo(layout, pane).reverse();
  return parent && "parts" in parent ? parent.parts.find((part) => part !== own) : undefined;
}

/** Gives the room of `pane` to its sibling. The last pane stays. */
export function close<Pane>(layout: Layout<Pane>, pane: Pane): Layout<Pane> {
  const sibling = siblingOf(layout, pane);
  return sibling ? replace(layout, pathTo(layout, pane).at(-2), sibling) : layout;
}

export function setShare<Pane>(layout: Layout<Pane>, of: Split<Pane>, share: number): Layout<Pane> {
  const limited = Math.max(LEAST_SHARE, Math.min(share, 100 - LEAST_SHARE));
  return replace(layout, of, { ...of, share: limited });
}

/** Moves the divider that is nearest to `pane` along `direction`, by a percentage. */
export function nudge<Pane>(
  layout: Layout<Pane>,
  pane: Pane,
  direction: Direction,
  by: number,
): Layout<Pane> {
  const nearest = pathTo(layout, pane).findLast(
    (each): each is Split<Pane> => "parts" in each && each.direction === direction,
  );
  return nearest ? setShare(layout, nearest, nearest.share + by) : layout;
}
