import type { ReactNode, Ref } from "react";
import type { Color, chtype, WINDOW } from "../../curses/host.js";
import type { AriaProps } from "./aria-types.js";
import type { ElementHandle, EventProps } from "./event-types.js";

/** A number of cells, or a percentage of the container. */
export type Size = number | `${number}%`;
type Margin = number | "auto";
type Alignment = "flex-start" | "center" | "flex-end";
type Distribution = Alignment | "space-between" | "space-around" | "space-evenly";

/** How an element sits in its container. */
export interface LayoutProps {
  /** `"none"` hides the element and frees its room. Default: `"flex"`. */
  display?: "flex" | "none";
  /** `"absolute"` takes the element out of the flow, inside its container. Default: `"relative"`. */
  position?: "relative" | "absolute";
  /** Offset from the container's top edge. */
  top?: Size;
  /** Offset from the container's left edge. */
  left?: Size;
  /** Offset from the container's bottom edge. */
  bottom?: Size;
  /** Offset from the container's right edge. */
  right?: Size;
  /** Columns, with border and padding. Default: `"auto"`. */
  width?: Size | "auto";
  /** Rows, with border and padding. Default: `"auto"`. */
  height?: Size | "auto";
  /** The least width. */
  minWidth?: Size;
  /** The least height. */
  minHeight?: Size;
  /** The greatest width. */
  maxWidth?: Size;
  /** The greatest height. */
  maxHeight?: Size;
  /** Width over height, in cells. It gives the side that has no size of its own. Default: none. */
  aspectRatio?: number;
  /** The element's share of spare room. Default: 0. */
  flexGrow?: number;
  /** Its share of missing room. Default: 1 in a row or if it grows, else 0. */
  flexShrink?: number;
  /** Its size before growing and shrinking. Default: `"auto"`. */
  flexBasis?: Size | "auto";
  /** Overrides the container's `alignItems`. Default: `"auto"`. */
  alignSelf?: "auto" | "stretch" | Alignment;
  /** Room outside every side. Default: 0. */
  margin?: Margin;
  /** Room outside the left and right sides. */
  marginX?: Margin;
  /** Room above and below. */
  marginY?: Margin;
  /** Room above. */
  marginTop?: Margin;
  /** Room to the right. */
  marginRight?: Margin;
  /** Room below. */
  marginBottom?: Margin;
  /** Room to the left. */
  marginLeft?: Margin;
  /** Room inside every side. Default: 0. */
  padding?: number;
  /** Room inside the left and right sides. */
  paddingX?: number;
  /** Room inside the top and bottom. */
  paddingY?: number;
  /** Room inside the top. */
  paddingTop?: number;
  /** Room inside the right side. */
  paddingRight?: number;
  /** Room inside the bottom. */
  paddingBottom?: number;
  /** Room inside the left side. */
  paddingLeft?: number;
}

/** How a container arranges its children. */
export interface FlexProps {
  /** Default: `"column"`, except for `<Row>`. */
  flexDirection?: "row" | "column" | "row-reverse" | "column-reverse";
  /** Default: `"nowrap"`. */
  flexWrap?: "nowrap" | "wrap" | "wrap-reverse";
  /** Where spare room goes along the direction. Default: `"flex-start"`. */
  justifyContent?: Distribution;
  /** Where children sit across the direction. Default: `"stretch"`. */
  alignItems?: "stretch" | Alignment;
  /** Where wrapped lines sit. Default: `"flex-start"`. */
  alignContent?: "stretch" | Distribution;
  /** Room between children. Default: 0. */
  gap?: number;
  /** Room between rows. */
  rowGap?: number;
  /** Room between columns. */
  columnGap?: number;
  /** `"visible"` shows content on and beyond the edges. A window or pad always clips. Default: `"hidden"`. */
  overflow?: "hidden" | "visible";
  /** At the left and right edges. Default: `overflow`. */
  overflowX?: "hidden" | "visible";
  /** At the top and bottom. Default: `overflow`. */
  overflowY?: "hidden" | "visible";
}

/** How text looks. Children inherit these; `false` switches off what a parent switched on. */
export interface StyleProps {
  /** Default: the terminal's own. */
  color?: Color;
  /** Default: the terminal's own. */
  backgroundColor?: Color;
  /** Default: false. */
  bold?: boolean;
  /** Half bright. Default: false. */
  dimColor?: boolean;
  /** The same as `dimColor`. */
  dim?: boolean;
  /** Default: false. */
  italic?: boolean;
  /** A shape that the terminal lacks shows as a plain line. Default: false. */
  underline?: boolean | "single" | "double" | "curly" | "dotted" | "dashed";
  /** Default: false. */
  strikethrough?: boolean;
  /** Swaps the two colours. Default: false. */
  inverse?: boolean;
  /** Default: false. */
  blink?: boolean;
}

/** The props of `<Row>` and `<Column>`. */
export interface ContainerProps extends LayoutProps, FlexProps, StyleProps, EventProps, AriaProps {
  children?: ReactNode;
  ref?: Ref<ElementHandle>;
}

export type Wrap =
  "wrap" | "hard" | "truncate" | "truncate-start" | "truncate-middle" | "truncate-end";

/** The props of `<Text>`. One inside another takes only style and aria props, `href` and `ansi`. */
export interface TextProps extends LayoutProps, StyleProps, EventProps, AriaProps {
  /** What happens to a line that is too long. Default: `"wrap"`, between words. */
  wrap?: Wrap;
  /** Default: `"left"`. */
  textAlign?: "left" | "center" | "right";
  /** Makes the text a link, on terminals that have them. */
  href?: string;
  /** Reads colour codes and links in the text, and drops other sequences. Default: false. */
  ansi?: boolean;
  /** Changes each row once it is wrapped, and so takes no part in layout. Both may hold colour codes. */
  transform?: (line: string, index: number) => string;
  children?: ReactNode;
  ref?: Ref<ElementHandle>;
}

/** A `chtype`, or a character one column wide. */
export type LineCharacter = chtype | string;
export type LineStyle = "single" | "double" | "round" | "bold" | "ascii" | "classic";

/** A border of your own. */
export interface BorderCharacters {
  topLeft: LineCharacter;
  top: LineCharacter;
  topRight: LineCharacter;
  right: LineCharacter;
  bottomRight: LineCharacter;
  bottom: LineCharacter;
  bottomLeft: LineCharacter;
  left: LineCharacter;
}

/** The props of `<Box>`. */
export interface BoxProps extends ContainerProps {
  /** Default: `"single"`. */
  borderStyle?: LineStyle | "singleDouble" | "doubleSingle" | "none" | BorderCharacters;
  /** Default: the text colour. */
  borderColor?: Color;
  /** Default: false. */
  borderDimColor?: boolean;
  /** Default: the box's own. */
  borderBackgroundColor?: Color;
  /** For the top side, with its corners. Default: `borderColor`. */
  borderTopColor?: Color;
  /** Default: `borderDimColor`. */
  borderTopDimColor?: boolean;
  /** Default: `borderBackgroundColor`. */
  borderTopBackgroundColor?: Color;
  /** For the right side. Default: `borderColor`. */
  borderRightColor?: Color;
  /** Default: `borderDimColor`. */
  borderRightDimColor?: boolean;
  /** Default: `borderBackgroundColor`. */
  borderRightBackgroundColor?: Color;
  /** For the bottom side, with its corners. Default: `borderColor`. */
  borderBottomColor?: Color;
  /** Default: `borderDimColor`. */
  borderBottomDimColor?: boolean;
  /** Default: `borderBackgroundColor`. */
  borderBottomBackgroundColor?: Color;
  /** For the left side. Default: `borderColor`. */
  borderLeftColor?: Color;
  /** Default: `borderDimColor`. */
  borderLeftDimColor?: boolean;
  /** Default: `borderBackgroundColor`. */
  borderLeftBackgroundColor?: Color;
  /** Default: true. */
  borderTop?: boolean;
  /** Default: true. */
  borderRight?: boolean;
  /** Default: true. */
  borderBottom?: boolean;
  /** Default: true. */
  borderLeft?: boolean;
  /** Text in the top border, cut to fit. */
  title?: string;
  /** Default: `"left"`. */
  titleAlign?: "left" | "center" | "right";
  /** Default: the border's colour. */
  titleColor?: Color;
  /** The left side, as for `wborder`. Here too, 0 means the default. */
  ls?: LineCharacter;
  /** The right side. */
  rs?: LineCharacter;
  /** The top side. */
  ts?: LineCharacter;
  /** The bottom side. */
  bs?: LineCharacter;
  /** The top left corner. */
  tl?: LineCharacter;
  /** The top right corner. */
  tr?: LineCharacter;
  /** The bottom left corner. */
  bl?: LineCharacter;
  /** The bottom right corner. */
  br?: LineCharacter;
}

/** The props of `<HLine>` and `<VLine>`. */
export interface LineProps extends LayoutProps, StyleProps, EventProps, AriaProps {
  /** Default: the whole container. */
  length?: Size;
  /** The character to draw with. Default: that of `lineStyle`. */
  ch?: LineCharacter;
  /** Default: `"single"`. */
  lineStyle?: LineStyle;
  /** Joins the borders and lines that it meets in the same window. Default: true. */
  join?: boolean;
  ref?: Ref<ElementHandle>;
}

/** The style of a scrollbar's thumb or track. */
export interface ScrollbarPart extends StyleProps {
  /** Default: a block for the thumb, and a line for the track. */
  ch?: LineCharacter;
}

/** How a scrollbar looks. */
export interface ScrollbarLook {
  /** Default: a plain block. */
  scrollThumb?: ScrollbarPart;
  /** Default: a dim line. */
  scrollTrack?: ScrollbarPart;
}

/** The props of `<Scrollbar>`. Its three numbers may count rows, items or anything else. */
export interface ScrollbarProps extends LayoutProps, StyleProps, ScrollbarLook {
  /** How much lies above the view. */
  scrollY: number;
  /** How much is out of view in all. At 0 the bar is blank. */
  maxScrollY: number;
  /** How much is in view. Default: the bar's height. */
  pageSize?: number;
  /** Asks for the position that the bar was clicked at or dragged to. */
  onScroll?: (position: ScrollPosition) => unknown;
  ref?: Ref<ElementHandle>;
}

/** What `<Window>` and `<Pad>` share. */
export interface SurfaceProps extends Omit<ContainerProps, "ref"> {
  /** Draws on the erased window, under the children: on mount, on resize, and when it is new. */
  draw?: (win: WINDOW) => unknown;
  /** The curses window: the same object for as long as the element is mounted. */
  ref?: Ref<WINDOW>;
}

/** The props of `<Window>`. */
export interface WindowProps extends SurfaceProps {
  /** Floats the window at this screen row. Default: in the flow, or 0 if `x` is given. */
  y?: number | "center";
  /** Floats the window at this screen column. Default: in the flow, or 0 if `y` is given. */
  x?: number | "center";
  /** Higher floats cover lower ones. Default: that of the float that it is in, else 0. */
  zIndex?: number;
  /** Shares the cells of the enclosing window or pad; `y` and `x` count from there. Default: false. */
  derived?: boolean;
}

/** Where a pad is scrolled to, and how far it can go. */
export interface ScrollPosition {
  readonly scrollY: number;
  readonly scrollX: number;
  readonly maxScrollY: number;
  readonly maxScrollX: number;
}

/** Scrolls a pad from the program. The position is always the current one. */
export interface ScrollHandle extends ScrollPosition {
  /** Whether `follow` is on, and the user has not scrolled away from the end. */
  readonly isFollowing: boolean;
  /** Scrolls to a row and a column, clamped. `Infinity` is the end, where `follow` resumes. */
  scrollTo(y: number, x?: number): void;
  /** Scrolls down and to the right, clamped. */
  scrollBy(rows: number, columns?: number): void;
  /** Pauses `follow`, even at the end, until the view is next scrolled there. */
  stopFollowing(): void;
}

/** The props of `<Pad>`. Its layout props size the viewport; padding and flex props are the pad's. */
export interface PadProps extends SurfaceProps, ScrollbarLook {
  /** Rows of the pad. Default: those of its content. */
  contentHeight?: Size;
  /** Columns of the pad. Default: those of its content. `"100%"` wraps text at the viewport. */
  contentWidth?: Size;
  /** The first row in view, clamped. Default: the pad scrolls itself. */
  scrollY?: number;
  /** The first column in view, clamped. Default: the pad scrolls itself. */
  scrollX?: number;
  /** Called when the pad scrolls itself or, under `scrollY` or `scrollX`, when it would like to. */
  onScroll?: (position: ScrollPosition) => unknown;
  /** Keeps the last row in view, except while the user has scrolled away from it. Default: false. */
  follow?: boolean;
  /** Gives the viewport's last column to a scrollbar. Default: false. */
  scrollbar?: boolean;
  /** Gives the position, and scrolls from the program. */
  scrollRef?: Ref<ScrollHandle>;
  /** For a virtual list: rows that are scrolled through above the children, but not mounted. Default: 0. */
  rowsAbove?: number;
  /** The same, below the children. Default: 0. */
  rowsBelow?: number;
}

/** Every prop that some element takes. */
export type AnyProps = Omit<
  BoxProps & TextProps & LineProps & WindowProps & PadProps & Partial<ScrollbarProps>,
  "ref"
> & {
  /** Set by `<Window>` and `<Pad>`: hands an error in `draw` to the nearest error boundary. */
  onDrawError?: (error: unknown) => void;
  /** Set by `<Pad>`: gets its node on mounting, and null on unmounting. */
  onPad?(node: object | null): void;
  /** Set by `<FullScreen>` on its window. */
  coversScreen?: boolean;
  /** Set by `<Static>` and `print`: called once the element has been printed. */
  onPrinted?: () => void;
};
