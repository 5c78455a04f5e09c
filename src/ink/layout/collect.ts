import {
  alignmentOf,
  box,
  isInFlow,
  type LayoutNode,
  shrinkFactorOf,
} from "../../reconciler/extension.js";
import { byRatio, limited, ownSize } from "./axis.js";
import type { Flow } from "./flow.js";
import type { Item } from "./item.js";
import { along, atMost, capped, exactly, type Size } from "./offer.js";
import { recordOf, restOnOrder } from "./record.js";

const UNSIZED = { width: 0, height: 0 };

/** The size that a child would like along the main axis. */
function preferredSize(flow: Flow, node: LayoutNode): Size {
  const { main, cross, mainSpace, crossSpace } = flow;
  const { style } = node;
  const size = ownSize(main, style, mainSpace);
  if (size !== undefined)
    return main.isAcross ? { width: size, height: 0 } : { width: 0, height: size };
  const own = ownSize(cross, style, crossSpace);
  const fills = flow.crossOffer.isExact && alignmentOf(style, flow.style) === "stretch";
  const across = own ?? crossSpace - cross.margins(style);
  const crossOffer = (own !== undefined || fills ? exactly : atMost)(across, crossSpace);
  const mainOffer =
    style.aspectRatio > 0 && crossOffer.isExact
      ? exactly(
          byRatio(main, style, across) - (own === undefined ? main.margins(style) : 0),
          mainSpace,
        )
      : atMost(mainSpace - main.margins(style), mainSpace);
  return flow.ask(node, capped(main, style, mainOffer), capped(cross, style, crossOffer), false);
}

/**
 * A `flexBasis` counts only if the container has a limit when it is first measured. If it has
 * none, the child's `own` size is its basis for the rest of the layout.
 */
function standingBasis(flow: Flow, node: LayoutNode, own: number | undefined): number {
  const { style } = node;
  const record = recordOf(flow.node);
  record.bases ??= new Map();
  restOnOrder(flow.node);
  const given = Math.max(box.resolve(style.flexBasis, flow.mainSpace) ?? 0, flow.main.frame(style));
  const basis = own ?? record.bases.get(node) ?? given;
  record.bases.set(node, basis);
  return basis;
}

/** The only flexible child, if it both grows and shrinks. It starts from nothing. */
function soleFiller(flow: Flow): LayoutNode | undefined {
  if (!flow.mainOffer.isExact) return undefined;
  const shrinks = ({ style }: LayoutNode): boolean => shrinkFactorOf(style, flow.main.isAcross) > 0;
  let filler: LayoutNode | undefined;
  for (const child of flow.children) {
    const grows = child.style.flexGrow > 0;
    if (child.style.position === "absolute" || !(grows || shrinks(child))) continue;
    if (filler !== undefined || !grows || !shrinks(child)) return undefined;
    filler = child;
  }
  return filler;
}

/** The children in flow, each at the size that it would like. */
export function collectItems(flow: Flow): Item[] {
  const { main, children } = flow;
  const filler = soleFiller(flow);
  const items: Item[] = [];
  for (const node of children) {
    const { style } = node;
    if (!isInFlow(style)) continue;
    const isMeasured =
      node !== filler && (style.flexBasis === undefined || flow.mainSpace === Infinity);
    const size = isMeasured ? preferredSize(flow, node) : UNSIZED;
    let basis = isMeasured ? Math.max(along(main, size), main.frame(style)) : 0;
    if (style.flexBasis !== undefined) {
      basis = standingBasis(flow, node, isMeasured || node === filler ? basis : undefined);
    }
    items.push({
      node,
      style,
      grow: style.flexGrow,
      shrink: shrinkFactorOf(style, main.isAcross),
      basis,
      // Here a limit in percent is a share of the container's container.
      mainSize: limited(main, style, basis, flow.mainOffer.whole),
      margins: main.margins(style),
      share: basis,
      size,
      mainOffset: 0,
      crossOffset: 0,
    });
  }
  return items;
}
