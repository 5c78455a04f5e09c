import { type ReactNode, useCallback, useEffectEvent, useLayoutEffect, useState } from "react";
import { type Graphics, type WINDOW, waddpicture } from "../curses/index.js";
import {
  type AriaProps,
  type Bounds,
  type EventProps,
  type LayoutProps,
  type StyleProps,
  useColorScheme,
  Window,
} from "../reconciler/index.js";
import type { Extent, Fit } from "./pixels/fitting.js";
import type { Measured } from "./source.js";
import { usePicture } from "./use-picture.js";

/** What places a picture and hears of it. It has margins, and no padding. */
export interface PlacedProps
  extends Omit<LayoutProps, `padding${string}`>,
    StyleProps,
    EventProps,
    AriaProps {}

interface PictureBoxProps {
  source: Measured;
  graphics: Graphics;
  fit: Fit;
  placed: PlacedProps;
  onFailure: (cause: Error) => void;
}

const MAX_NATURAL_WIDTH = 1024;

/** With no size given, a pixel takes a column, in any terminal, as far as there is room. */
function sizeOf({ source, graphics, placed }: PictureBoxProps): LayoutProps {
  const { width = "auto", height, aspectRatio, maxWidth, minHeight } = placed;
  const { cellWidth, cellHeight } = graphics;
  const ratio = aspectRatio ?? (source.width * cellHeight) / (source.height * cellWidth);
  const hasRows = typeof height === "number";
  const natural = Math.min(hasRows ? Math.ceil(height * ratio) : source.width, MAX_NATURAL_WIDTH);
  return {
    aspectRatio: ratio,
    width: width === "auto" ? natural : width,
    maxWidth: maxWidth ?? (width === "auto" ? "100%" : undefined),
    minHeight: minHeight ?? (hasRows ? undefined : 1),
  };
}

/** The window of a picture that could be measured. */
export function PictureBox(props: PictureBoxProps): ReactNode {
  const { source, graphics, fit, placed, onFailure } = props;
  const [box, setBox] = useState<Extent>({ width: 0, height: 0 });
  const picture = usePicture(source, box, graphics, fit);
  const fail = useEffectEvent(onFailure);
  useLayoutEffect(() => (picture instanceof Error ? fail(picture) : undefined), [picture]);
  const scheme = useColorScheme();
  // The core blends and shapes the cells by what it knows of the terminal, so news draws them again.
  const draw = useCallback(
    (win: WINDOW) => picture instanceof Error || waddpicture(win, 0, 0, picture),
    [picture, scheme, graphics],
  );
  const onLayout = (bounds: Bounds): unknown => {
    const { width, height } = bounds;
    setBox((old) => (old.width === width && old.height === height ? old : { width, height }));
    return placed.onLayout?.(bounds);
  };
  return <Window {...placed} {...sizeOf(props)} draw={draw} onLayout={onLayout} />;
}
