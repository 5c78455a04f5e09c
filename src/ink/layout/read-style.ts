// Ink checks no prop. An odd value means what it happens to mean there, and most mean nothing.

import type { Length, Margin } from "../../reconciler/extension.js";
import type { Styles } from "../props/types.js";
import type { InkStyle } from "./style.js";

const ALIGNMENTS = ["flex-start", "center", "flex-end"] as const;
const DISTRIBUTIONS = [...ALIGNMENTS, "space-between", "space-around", "space-evenly"] as const;
const DIRECTIONS = ["row", "column", "row-reverse", "column-reverse"] as const;

function choice<Name extends string>(
  value: unknown,
  names: readonly Name[],
  otherwise: Name,
): Name {
  return names.includes(value as Name) ? (value as Name) : otherwise;
}

function toNumber(value: unknown): number | undefined {
  const number = typeof value === "string" ? Number.parseFloat(value) : value;
  return Number.isFinite(number) ? (number as number) : undefined;
}

const atLeastZero = (value: unknown): number => Math.max(0, toNumber(value) ?? 0);

/** Any string is a percentage. */
function toOffset(value: unknown): Length | undefined {
  const number = toNumber(value);
  return typeof value === "string" && number !== undefined ? `${number}%` : number;
}

const toSize = (value: unknown): Length | undefined =>
  (toNumber(value) ?? -1) < 0 ? undefined : toOffset(value);

const toMargin = (value: unknown): Margin => (value === "auto" ? value : (toNumber(value) ?? 0));

export function readStyle(props: Styles): InkStyle {
  const { margin, padding, gap, position, alignItems, alignSelf, overflow } = props;
  const marginX = props.marginX ?? margin;
  const marginY = props.marginY ?? margin;
  const paddingX = props.paddingX ?? padding;
  const paddingY = props.paddingY ?? padding;
  const border = (side: unknown): number => Number(!!props.borderStyle && side !== false);
  return {
    display: "flex",
    position: position === "absolute" ? position : "relative",
    top: toOffset(props.top),
    left: toOffset(props.left),
    bottom: toOffset(props.bottom),
    right: toOffset(props.right),
    flexDirection: choice(props.flexDirection ?? "row", DIRECTIONS, "column"),
    flexWrap: choice(props.flexWrap, ["wrap", "wrap-reverse"], "nowrap"),
    flexGrow: atLeastZero(props.flexGrow),
    flexShrink: atLeastZero(props.flexShrink ?? 1),
    flexBasis: toSize(props.flexBasis),
    width: toSize(props.width),
    height: toSize(props.height),
    minWidth: toSize(props.minWidth),
    minHeight: toSize(props.minHeight),
    maxWidth: toSize(props.maxWidth),
    maxHeight: toSize(props.maxHeight),
    aspectRatio: atLeastZero(props.aspectRatio),
    spillsX: (props.overflowX ?? overflow) !== "hidden",
    spillsY: (props.overflowY ?? overflow) !== "hidden",
    justifyContent: choice(props.justifyContent, DISTRIBUTIONS, "flex-start"),
    alignItems:
      alignItems === "baseline" ? "flex-start" : choice(alignItems, ALIGNMENTS, "stretch"),
    alignSelf:
      alignSelf === "baseline"
        ? "flex-start"
        : choice(alignSelf, [...ALIGNMENTS, "stretch"], "auto"),
    alignContent: choice(props.alignContent, [...DISTRIBUTIONS, "stretch"], "flex-start"),
    rowGap: atLeastZero(props.rowGap ?? gap),
    columnGap: atLeastZero(props.columnGap ?? gap),
    marginTop: toMargin(props.marginTop ?? marginY),
    marginRight: toMargin(props.marginRight ?? marginX),
    marginBottom: toMargin(props.marginBottom ?? marginY),
    marginLeft: toMargin(props.marginLeft ?? marginX),
    paddingTop: atLeastZero(props.paddingTop ?? paddingY),
    paddingRight: atLeastZero(props.paddingRight ?? paddingX),
    paddingBottom: atLeastZero(props.paddingBottom ?? paddingY),
    paddingLeft: atLeastZero(props.paddingLeft ?? paddingX),
    borderTop: border(props.borderTop),
    borderRight: border(props.borderRight),
    borderBottom: border(props.borderBottom),
    borderLeft: border(props.borderLeft),
    isStatic: position === "static",
    alignsBaselines: alignItems === "baseline",
    isOnBaseline: alignSelf === "baseline",
    offsetX: Math.trunc(toNumber(props.contentOffsetX) ?? 0),
    offsetY: Math.trunc(toNumber(props.contentOffsetY) ?? 0),
  };
}
