import { splitClusters, textWidth } from "../../curses/host.js";
import { type AnyProps, type Border, readBorder } from "../../reconciler/extension.js";
import type { Styles } from "../props/types.js";
import { type ColorLevel, toColor } from "../text/look.js";

const PARTS = "topLeft top topRight right bottomRight bottom bottomLeft left".split(" ");
const ARROWS = Object.fromEntries(PARTS.map((part, index) => [part, "↘↓↙←↖↑↗→"[index]]));
const NAMES = ["single", "double", "round", "bold", "singleDouble", "doubleSingle", "classic"];

/** A border has one column for each part. */
function toPart(value: unknown): string {
  const [first = " "] = splitClusters(String(value ?? ""));
  return textWidth(first) === 1 ? first : " ";
}

function toStyle(style: Styles["borderStyle"]): unknown {
  if (style === "arrow") return ARROWS;
  if (typeof style !== "object") return NAMES.includes(style as string) ? style : "single";
  return Object.fromEntries(PARTS.map((part) => [part, toPart(Reflect.get(style, part))]));
}

export function readInkBorder(props: Styles, level: ColorLevel): Border | null {
  if (!props.borderStyle) return null;
  const ours: Record<string, unknown> = { borderStyle: toStyle(props.borderStyle) };
  for (const side of level === 0 ? [] : (["Top", "Right", "Bottom", "Left"] as const)) {
    const background = props[`border${side}BackgroundColor`] ?? props.borderBackgroundColor;
    ours[`border${side}Color`] = toColor(props[`border${side}Color`] ?? props.borderColor, level);
    ours[`border${side}BackgroundColor`] = toColor(background, level);
    ours[`border${side}DimColor`] =
      (props[`border${side}DimColor`] ?? props.borderDimColor) || undefined;
  }
  return readBorder(ours as AnyProps);
}
