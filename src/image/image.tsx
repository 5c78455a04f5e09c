import {
  type ReactNode,
  useCallback,
  useEffect,
  useEffectEvent,
  useMemo,
  useState,
  useSyncExternalStore,
} from "react";
import { type Graphics, getgraphics, watchgraphics } from "../curses/index.js";
import { Column, type PropRules, Text, useCurses, validateProps } from "../reconciler/index.js";
import { PictureBox, type PlacedProps } from "./picture-box.js";
import type { Fit } from "./pixels/fitting.js";
import { failureOf, type ImageSource, isSameSource, isSource, measure } from "./source.js";

/** The props of `<Image>`. `width` and `height` are in cells, and either gives the other. */
export interface ImageProps extends PlacedProps {
  /** A path or a file URL, the bytes of a PNG or a JPEG, or `{ width, height, data }` in RGBA. */
  src: ImageSource;
  /** Shown where the picture cannot be, and said by a screen reader. Default: none. */
  alt?: string;
  /** How it takes a box of other proportions. Default: `"contain"`. */
  fit?: Fit;
  /** Called once for a file that is missing, damaged or too large. */
  onError?: (error: Error) => unknown;
}

const RULES: PropRules = {
  src: {
    expected: "a path, a URL, bytes, or { width, height, data } with four bytes for each pixel",
    accepts: isSource,
    isRequired: true,
  },
  alt: { expected: "a string", accepts: (value) => typeof value === "string" },
  fit: {
    expected: '"contain", "cover" or "fill"',
    accepts: (value) => value === "contain" || value === "cover" || value === "fill",
  },
  onError: "onLayout",
};

function useGraphics(): Graphics | null {
  const { screen } = useCurses();
  const subscribe = useCallback(
    (changed: () => void) => watchgraphics(screen, changed) ?? (() => {}),
    [screen],
  );
  return useSyncExternalStore(subscribe, () => getgraphics(screen));
}

/** `src`, or the earlier one that it equals. */
function useSteady(src: ImageSource): ImageSource {
  const [steady, setSteady] = useState(src);
  if (isSameSource(steady, src)) return steady;
  setSteady(src);
  return src;
}

/** A picture, in the best way that the terminal has. It scrolls, clips and is covered like text. */
export function Image(props: ImageProps): ReactNode {
  validateProps("Image", props, RULES);
  const { src: given, alt, fit, onError, ...placed } = props;
  const src = useSteady(given);
  const source = useMemo(() => measure(src), [src]);
  const graphics = useGraphics();
  const [undecoded, setUndecoded] = useState<{ source: unknown; error: Error } | null>(null);
  const error = source instanceof Error ? source : undecoded?.source === source && undecoded.error;
  const report = useEffectEvent((failure: Error) => void onError?.(failure));
  useEffect(() => (error ? report(error) : undefined), [error]);

  const spoken = { "aria-role": "img", "aria-label": alt, "aria-hidden": !alt, ...placed };
  if (source instanceof Error || error || graphics === null || graphics.method === "none") {
    return (
      <Column {...spoken}>
        <Text>{alt}</Text>
      </Column>
    );
  }
  return (
    <PictureBox
      {...{ source, graphics, placed: spoken }}
      fit={fit ?? "contain"}
      onFailure={(cause) => setUndecoded({ source, error: failureOf(src, cause) })}
    />
  );
}
