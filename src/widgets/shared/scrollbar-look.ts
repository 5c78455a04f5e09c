import { useMemo } from "react";
import { type ScrollbarLook, splitClusters, textWidth } from "../../reconciler/index.js";
import { useTheme } from "./theme.js";

/** A theme's symbol may be any string, and a bar is one column wide. */
function oneColumnOf(symbol: string): string | undefined {
  const [first] = splitClusters(symbol);
  return textWidth(first) === 1 ? first : undefined;
}

/** The theme's scrollbar. Its thumb shows whether the widget has the focus. */
export function useScrollbarLook(isFocused: boolean): ScrollbarLook {
  const { accent, muted, symbols } = useTheme();
  return useMemo(
    () => ({
      scrollTrack: { ...muted, ch: oneColumnOf(symbols.scrollTrack) },
      scrollThumb: {
        ...muted,
        ...(isFocused && { color: accent, dimColor: false }),
        ch: oneColumnOf(symbols.scrollThumb),
      },
    }),
    [accent, muted, symbols, isFocused],
  );
}
