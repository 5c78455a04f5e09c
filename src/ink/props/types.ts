import type { ReactNode } from "react";

type Basic = "black" | "red" | "green" | "yellow" | "blue" | "magenta" | "cyan" | "white";
/** A name, `"#336699"`, `"rgb(51, 102, 153)"` or `"ansi256(67)"`. Anything else is no colour. */
type ColorName = Basic | `${Basic}Bright` | "gray" | "grey" | (string & {});
/** Cells, or a percentage such as `"50%"`. */
type Length = number | string;
type Alignment = "flex-start" | "center" | "flex-end";
type Distribution = Alignment | "space-between" | "space-around" | "space-evenly";
type Overflow = "visible" | "hidden";
type Corner = "topLeft" | "topRight" | "bottomLeft" | "bottomRight";
type Side = "top" | "right" | "bottom" | "left";

export type BorderName =
  | ("single" | "double" | "round" | "bold")
  | ("singleDouble" | "doubleSingle" | "classic" | "arrow");

export type TextWrap =
  ("wrap" | "hard") | ("truncate" | "truncate-start" | "truncate-middle" | "truncate-end");

/** How a box is laid out and drawn. */
export type Styles = {
  readonly textWrap?: TextWrap;
  /** Default: `"relative"`. A `"static"` box ignores its offsets. */
  readonly position?: "absolute" | "relative" | "static";
  readonly top?: Length;
  readonly right?: Length;
  readonly bottom?: Length;
  readonly left?: Length;
  readonly gap?: number;
  readonly columnGap?: number;
  readonly rowGap?: number;
  readonly margin?: number;
  readonly marginX?: number;
  readonly marginY?: number;
  readonly marginTop?: number;
  readonly marginRight?: number;
  readonly marginBottom?: number;
  readonly marginLeft?: number;
  readonly padding?: number;
  readonly paddingX?: number;
  readonly paddingY?: number;
  readonly paddingTop?: number;
  readonly paddingRight?: number;
  readonly paddingBottom?: number;
  readonly paddingLeft?: number;
  /** Default: 0. */
  readonly flexGrow?: number;
  /** Default: 1. */
  readonly flexShrink?: number;
  /** Default: `"row"`. */
  readonly flexDirection?: "row" | "column" | "row-reverse" | "column-reverse";
  readonly flexBasis?: Length;
  /** Default: `"nowrap"`. */
  readonly flexWrap?: "nowrap" | "wrap" | "wrap-reverse";
  /** Default: `"stretch"`. */
  readonly alignItems?: Alignment | "stretch" | "baseline";
  /** Default: `"auto"`. */
  readonly alignSelf?: Alignment | "auto" | "stretch" | "baseline";
  /** Default: `"flex-start"`. */
  readonly alignContent?: Distribution | "stretch";
  /** Default: `"flex-start"`. */
  readonly justifyContent?: Distribution;
  readonly width?: Length;
  readonly height?: Length;
  readonly minWidth?: number;
  readonly minHeight?: Length;
  readonly maxWidth?: number;
  readonly maxHeight?: Length;
  /** Width over height. */
  readonly aspectRatio?: number;
  /** Default: `"flex"`. */
  readonly display?: "flex" | "none";
  /** Default: no border. */
  readonly borderStyle?: BorderName | Readonly<Record<Corner | Side, string>>;
  readonly borderColor?: ColorName;
  readonly borderDimColor?: boolean;
  readonly borderBackgroundColor?: ColorName;
  /** Default: true. */
  readonly borderTop?: boolean;
  readonly borderTopColor?: ColorName;
  readonly borderTopDimColor?: boolean;
  readonly borderTopBackgroundColor?: ColorName;
  /** Default: true. */
  readonly borderRight?: boolean;
  readonly borderRightColor?: ColorName;
  readonly borderRightDimColor?: boolean;
  readonly borderRightBackgroundColor?: ColorName;
  /** Default: true. */
  readonly borderBottom?: boolean;
  readonly borderBottomColor?: ColorName;
  readonly borderBottomDimColor?: boolean;
  readonly borderBottomBackgroundColor?: ColorName;
  /** Default: true. */
  readonly borderLeft?: boolean;
  readonly borderLeftColor?: ColorName;
  readonly borderLeftDimColor?: boolean;
  readonly borderLeftBackgroundColor?: ColorName;
  /** Default: `"visible"`. */
  readonly overflow?: Overflow;
  readonly overflowX?: Overflow;
  readonly overflowY?: Overflow;
  /** Moves the children left by so many columns. Default: 0. */
  readonly contentOffsetX?: number;
  /** Moves the children up by so many rows. Default: 0. */
  readonly contentOffsetY?: number;
  /** Fills the box inside its border, and lies behind the texts in it. */
  readonly backgroundColor?: ColorName;
};

type Spoken = {
  /** What a screen reader says in place of the content. */
  readonly "aria-label"?: string;
  /** Hides it from a screen reader. */
  readonly "aria-hidden"?: boolean;
};

type Role =
  | ("button" | "checkbox" | "combobox" | "list" | "listbox" | "listitem" | "menu" | "menuitem")
  | ("option" | "progressbar" | "radio" | "radiogroup" | "tab" | "tablist" | "table" | "textbox")
  | ("timer" | "toolbar");

type State =
  | ("busy" | "checked" | "disabled" | "expanded" | "multiline" | "multiselectable")
  | ("readonly" | "required" | "selected");

export type BoxProps = Omit<Styles, "textWrap"> &
  Spoken & {
    readonly "aria-role"?: Role;
    readonly "aria-state"?: { readonly [Name in State]?: boolean };
  };

export type TextProps = Spoken & {
  readonly color?: ColorName;
  /** Default: that of the text or box around it. */
  readonly backgroundColor?: ColorName;
  readonly dimColor?: boolean;
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly underline?: boolean;
  readonly strikethrough?: boolean;
  readonly inverse?: boolean;
  /** What happens to a line that is too long. Default: `"wrap"`. */
  readonly wrap?: TextWrap;
  readonly children?: ReactNode;
};

export type TransformProps = {
  /** What a screen reader says in place of the content. */
  readonly accessibilityLabel?: string;
  /** Gets each row with its colour codes or, inside a `<Text>`, all of the content. */
  readonly transform: (children: string, index: number) => string;
  readonly children?: ReactNode;
};

export type StaticProps<Item> = {
  /** Those past the ones that have been printed are printed. */
  readonly items: Item[];
  /** For the box round each batch of items. */
  readonly style?: Styles;
  readonly children: (item: Item, index: number) => ReactNode;
};

export type NewlineProps = {
  /** Default: 1. */
  readonly count?: number;
};
