import {
  createElement,
  Fragment,
  type ReactNode,
  useCallback,
  useImperativeHandle,
  useMemo,
  useState,
} from "react";
import { jsx } from "react/jsx-runtime";
import { createScrollHandle } from "./listeners/scroll-handle.js";
import type { ElementType } from "./nodes/host-node.js";
import type { PadNode } from "./nodes/pad-node.js";
import type {
  BoxProps,
  ContainerProps,
  LineProps,
  PadProps,
  ScrollbarProps,
  ScrollHandle,
  SurfaceProps,
  TextProps,
  WindowProps,
} from "./props/types.js";

type Element<Props> = (props: Props) => ReactNode;

/** To React the element is its name, as "div" is in a browser, so it costs no component call. */
const hostElement = <Props>(type: ElementType): Element<Props> => type as unknown as Element<Props>;

/** Styled text, wrapped or truncated. It may hold other `<Text>` elements. */
export const Text: Element<TextProps> = hostElement("Text");
/** A container with a border inside its edges. */
export const Box: Element<BoxProps> = hostElement("Box");
/** Lays its children out from left to right. */
export const Row: Element<ContainerProps> = hostElement("Row");
/** Lays its children out from top to bottom. */
export const Column: Element<ContainerProps> = hostElement("Column");
/** A line across its container, which joins the borders and lines that it meets. */
export const HLine: Element<LineProps> = hostElement("HLine");
/** A line down its container, which joins the borders and lines that it meets. */
export const VLine: Element<LineProps> = hostElement("VLine");
/** The bar of a pad, beside a view that the program scrolls. */
export const Scrollbar: Element<ScrollbarProps> = hostElement("Scrollbar");

/** Takes up the spare room in its container. */
export function Spacer(props: Omit<ContainerProps, "children">): ReactNode {
  return createElement(Column, { flexGrow: 1, ...props });
}

/**
 * React visits each child of an element that it updates, and of a fragment that it skips. Two
 * fragments down, children that are the very same cost nothing when their pad scrolls.
 */
function sealed(children: ReactNode): ReactNode {
  if (children === undefined) return undefined;
  // React places new children of a mounted parent one by one, in quadratic time. A new fragment is
  // placed at once, and where there were no children it costs no state.
  const isEmpty = !children || (Array.isArray(children) && children.length === 0);
  return jsx(
    Fragment,
    { children: jsx(Fragment, { children }, isEmpty ? "empty" : "inner") },
    "outer",
  );
}

/** `draw` runs outside React's own work, so its errors are thrown again in a render. */
function useSurface(type: ElementType, props: SurfaceProps, key?: string): ReactNode {
  const [failure, setFailure] = useState<{ error: unknown } | null>(null);
  const onDrawError = useCallback((error: unknown) => setFailure({ error }), []);
  const children = useMemo(() => sealed(props.children), [props.children]);
  if (failure !== null) throw failure.error;
  // On Node 20, a spread that more props follow is many times slower than this.
  return jsx(type as "div", Object.assign({}, props, { onDrawError, children }), key);
}

/** An opaque curses window: in the flow, floating above it, or sharing its parent's cells. */
export function Window(props: WindowProps): ReactNode {
  // A curses window cannot start or stop sharing cells, so such a change makes a new one.
  return useSurface("Window", props, props.derived ? "derived" : "own");
}

/** A pad's `ref` is its curses window, so `scrollRef` has its own way to the node. */
function linkToPad(): { handle: ScrollHandle; onPad: (node: PadNode | null) => void } {
  let pad: PadNode | null = null;
  return { handle: createScrollHandle(() => pad), onPad: (node) => (pad = node) };
}

/** A viewport onto a curses pad, which scrolls both ways. */
export function Pad(props: PadProps): ReactNode {
  const [link] = useState(linkToPad);
  useImperativeHandle(props.scrollRef, () => link.handle, [link]);
  return useSurface("Pad", Object.assign({ onPad: link.onPad }, props));
}
