import { useState } from "react";
import type { Bounds, LayoutProps, Size } from "../../reconciler/index.js";

/** The width of a field or a bar in a container that is only as wide as its content. */
export const NATURAL_WIDTH = 20;

export const clamp = (value: number, least: number, most: number): number =>
  Math.max(least, Math.min(value, most));

export interface Room {
  readonly height: number;
  readonly width: number;
}

/** An element's size, which is null in the first render and known before the first frame. */
export function useRoom(): [room: Room | null, onLayout: (bounds: Bounds) => void] {
  const [room, setRoom] = useState<Room | null>(null);
  const onLayout = ({ height, width }: Bounds): void => {
    if (room?.height !== height || room.width !== width) setRoom({ height, width });
  };
  return [room, onLayout];
}

const unlessAuto = (size: LayoutProps["width"]): Size | undefined =>
  size === "auto" ? undefined : size;

/**
 * Grows both ways, except where the user gave a size. A widget cannot tell a row from a column,
 * so it always grows, and a given size becomes a limit.
 */
export function filling({
  width,
  height,
  flexGrow,
  flexBasis,
  flexShrink,
}: LayoutProps): LayoutProps {
  if (flexGrow !== undefined || flexBasis !== undefined) return {};
  const rows = unlessAuto(height);
  const minHeight = flexShrink ? undefined : rows;
  return { flexGrow: 1, maxWidth: unlessAuto(width), minHeight, maxHeight: rows };
}

/** Takes the width that its neighbours leave, and is `rows` high unless the user says otherwise. */
export function fillingWidth(props: LayoutProps, rows: number): LayoutProps {
  const { padding = 0, paddingY = padding, paddingTop = paddingY } = props;
  const height = props.height ?? rows + paddingTop + (props.paddingBottom ?? paddingY);
  const limit = unlessAuto(height);
  if (props.flexGrow !== undefined) return {};
  if (props.width !== undefined) return { height };
  return { flexGrow: 1, flexBasis: 0, minHeight: props.flexShrink ? 1 : limit, maxHeight: limit };
}
