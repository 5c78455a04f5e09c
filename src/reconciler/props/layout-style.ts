import { DEFAULT_STYLE, type LayoutStyle, type Length } from "../layout/style.js";
import type { AnyProps } from "./types.js";

export const HIDDEN_STYLE: LayoutStyle = { ...DEFAULT_STYLE, display: "none" };

const unlessAuto = (size: Length | "auto" | undefined): Length | undefined =>
  size === "auto" ? undefined : (size ?? undefined);

type Writable<T> = { -readonly [Key in keyof T]: T[Key] };

/** The layout style of checked props, with Ink's shorthands spelled out. The caller may adjust it. */
export function readStyle(props: AnyProps): Writable<LayoutStyle> {
  const { margin, marginX = margin, marginY = margin } = props;
  const { padding, paddingX = padding, paddingY = padding } = props;
  return {
    display: props.display ?? "flex",
    position: props.position ?? "relative",
    top: unlessAuto(props.top),
    left: unlessAuto(props.left),
    bottom: unlessAuto(props.bottom),
    right: unlessAuto(props.right),
    flexDirection: props.flexDirection ?? "column",
    flexWrap: props.flexWrap ?? "nowrap",
    flexGrow: props.flexGrow ?? 0,
    flexShrink: props.flexShrink ?? undefined,
    flexBasis: unlessAuto(props.flexBasis),
    width: unlessAuto(props.width),
    height: unlessAuto(props.height),
    minWidth: unlessAuto(props.minWidth),
    minHeight: unlessAuto(props.minHeight),
    maxWidth: unlessAuto(props.maxWidth),
    maxHeight: unlessAuto(props.maxHeight),
    aspectRatio: props.aspectRatio ?? 0,
    spillsX: false,
    spillsY: false,
    justifyContent: props.justifyContent ?? "flex-start",
    alignItems: props.alignItems ?? "stretch",
    alignSelf: props.alignSelf ?? "auto",
    alignContent: props.alignContent ?? "flex-start",
    rowGap: props.rowGap ?? props.gap ?? 0,
    columnGap: props.columnGap ?? props.gap ?? 0,
    marginTop: props.marginTop ?? marginY ?? 0,
    marginRight: props.marginRight ?? marginX ?? 0,
    marginBottom: props.marginBottom ?? marginY ?? 0,
    marginLeft: props.marginLeft ?? marginX ?? 0,
    paddingTop: props.paddingTop ?? paddingY ?? 0,
    paddingRight: props.paddingRight ?? paddingX ?? 0,
    paddingBottom: props.paddingBottom ?? paddingY ?? 0,
    paddingLeft: props.paddingLeft ?? paddingX ?? 0,
    borderTop: 0,
    borderRight: 0,
    borderBottom: 0,
    borderLeft: 0,
  };
}
