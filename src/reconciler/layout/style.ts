/** A number of cells, or a share of the container. */
export type Length = number | `${number}%`;

/** A number of cells, which may be negative, or `"auto"` to take up free space. */
export type Margin = number | "auto";

export type FlexDirection = "row" | "column" | "row-reverse" | "column-reverse";
export type FlexWrap = "nowrap" | "wrap" | "wrap-reverse";
export type Alignment = "stretch" | "flex-start" | "center" | "flex-end";
export type Justification =
  "flex-start" | "center" | "flex-end" | "space-between" | "space-around" | "space-evenly";

/** All that layout knows of a node. Sizes include padding and border. Nodes share styles. */
export interface LayoutStyle {
  readonly display: "flex" | "none";
  readonly position: "relative" | "absolute";
  readonly top: Length | undefined;
  readonly left: Length | undefined;
  readonly bottom: Length | undefined;
  readonly right: Length | undefined;
  readonly flexDirection: FlexDirection;
  readonly flexWrap: FlexWrap;
  readonly flexGrow: number;
  /** Undefined means 1 for an item in a row or one that grows, else 0. */
  readonly flexShrink: number | undefined;
  readonly flexBasis: Length | undefined;
  readonly width: Length | undefined;
  readonly height: Length | undefined;
  readonly minWidth: Length | undefined;
  readonly minHeight: Length | undefined;
  readonly maxWidth: Length | undefined;
  readonly maxHeight: Length | undefined;
  /** Width over height, or 0 for none. */
  readonly aspectRatio: number;
  /** Whether content may show beyond the node's sides, and beyond its top and bottom. */
  readonly spillsX: boolean;
  readonly spillsY: boolean;
  readonly justifyContent: Justification;
  readonly alignItems: Alignment;
  readonly alignSelf: Alignment | "auto";
  readonly alignContent: Justification | "stretch";
  readonly rowGap: number;
  readonly columnGap: number;
  readonly marginTop: Margin;
  readonly marginRight: Margin;
  readonly marginBottom: Margin;
  readonly marginLeft: Margin;
  readonly paddingTop: number;
  readonly paddingRight: number;
  readonly paddingBottom: number;
  readonly paddingLeft: number;
  readonly borderTop: number;
  readonly borderRight: number;
  readonly borderBottom: number;
  readonly borderLeft: number;
}

/** A column that stretches its children across its width. Spread it to make other styles. */
export const DEFAULT_STYLE: LayoutStyle = {
  display: "flex",
  position: "relative",
  top: undefined,
  left: undefined,
  bottom: undefined,
  right: undefined,
  flexDirection: "column",
  flexWrap: "nowrap",
  flexGrow: 0,
  flexShrink: undefined,
  flexBasis: undefined,
  width: undefined,
  height: undefined,
  minWidth: undefined,
  minHeight: undefined,
  maxWidth: undefined,
  maxHeight: undefined,
  aspectRatio: 0,
  spillsX: false,
  spillsY: false,
  justifyContent: "flex-start",
  alignItems: "stretch",
  alignSelf: "auto",
  alignContent: "flex-start",
  rowGap: 0,
  columnGap: 0,
  marginTop: 0,
  marginRight: 0,
  marginBottom: 0,
  marginLeft: 0,
  paddingTop: 0,
  paddingRight: 0,
  paddingBottom: 0,
  paddingLeft: 0,
  borderTop: 0,
  borderRight: 0,
  borderBottom: 0,
  borderLeft: 0,
};

const STYLE_KEYS = Object.keys(DEFAULT_STYLE) as (keyof LayoutStyle)[];

export function isSameStyle(a: LayoutStyle, b: LayoutStyle): boolean {
  return STYLE_KEYS.every((key) => a[key] === b[key]);
}

export function isRow(style: LayoutStyle): boolean {
  return style.flexDirection === "row" || style.flexDirection === "row-reverse";
}

export function isReversed(style: LayoutStyle): boolean {
  return style.flexDirection === "row-reverse" || style.flexDirection === "column-reverse";
}

export function isInFlow(style: LayoutStyle): boolean {
  return style.display === "flex" && style.position === "relative";
}

export function alignmentOf(item: LayoutStyle, container: LayoutStyle): Alignment {
  return item.alignSelf === "auto" ? container.alignItems : item.alignSelf;
}

export function shrinkFactorOf(item: LayoutStyle, inRow: boolean): number {
  return item.flexShrink ?? (inRow || item.flexGrow > 0 ? 1 : 0);
}
