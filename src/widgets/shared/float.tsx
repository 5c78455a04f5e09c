import { type ReactNode, useRef, useState } from "react";
import {
  Box,
  type BoxProps,
  Column,
  type ContainerProps,
  type FlexProps,
  type KeyHandler,
  Pad,
  type ScrollHandle,
  textWidth,
  useWindowSize,
  Window,
  type WindowProps,
} from "../../reconciler/index.js";
import { splitAria } from "./aria.js";
import type { WidgetProps } from "./control.js";
import { FloatScroll } from "./float-scroll.js";
import { useTheme } from "./theme.js";

/** What `<Dialog>` and `<Popup>` share. */
export interface FloatProps
  extends WidgetProps,
    FlexProps,
    Pick<BoxProps, "title" | "titleAlign" | "borderStyle" | "borderColor"> {
  /** Sees each key that the content leaves. Returning `true` consumes it. */
  onKey?: KeyHandler;
  children?: ReactNode;
}

interface OwnProps {
  /** Where the window is, and what it traps. */
  window: WindowProps;
  onEscape: (() => unknown) | undefined;
}

/** Text wraps here, unless the float is given a width. */
const COMFORTABLE_WIDTH = 64;
/** The corners, and a line and a blank on each side of the title. */
const TITLE_FRAME = 6;
/** Above an app's own floats. Each float that opens goes above those before it. */
let topLayer = 1_000_000;

/** Content that sizes the float scrolls on a short screen. Otherwise it is fitted to the float. */
function Content({
  scrolls,
  ...props
}: Omit<ContainerProps, "ref"> & { scrolls: boolean }): ReactNode {
  const { padding = 1, paddingX = padding, paddingRight = paddingX } = props;
  const scroll = useRef<ScrollHandle>(null);
  // The scrollbar takes a column of the padding.
  const content = scrolls ? (
    <Pad
      scrollRef={scroll}
      flexGrow={1}
      contentWidth="100%"
      paddingX={paddingX}
      {...props}
      scrollbar={paddingRight > 0}
      paddingRight={Math.max(0, paddingRight - 1)}
    />
  ) : (
    <Column flexGrow={1} paddingX={paddingX} {...props} />
  );
  return <FloatScroll value={scroll}>{content}</FloatScroll>;
}

/** A box in a window of its own, no larger than the screen and above all that opened before it. */
export function Float(props: FloatProps & OwnProps): ReactNode {
  const { window, onEscape, onKey, ...given } = props;
  const [aria, others] = splitAria(given);
  const { width, height, minWidth, minHeight, maxWidth, maxHeight, ...box } = others;
  const { title, titleAlign, borderStyle, borderColor, color, backgroundColor, ...content } = box;
  const { accent } = useTheme();
  const { columns } = useWindowSize();
  const [zIndex] = useState(() => ++topLayer);
  const handleKey: KeyHandler = (input, key) => {
    if (onKey?.(input, key) === true) return true;
    if (!key.escape || onEscape === undefined) return false;
    onEscape();
    return true;
  };
  const widest = width === undefined ? Math.min(COMFORTABLE_WIDTH, columns) : columns;
  const titleWidth = width === undefined ? textWidth(`${title ?? ""}`) + TITLE_FRAME : 0;
  // A pad is a Tab stop, which a float that leaves the focus alone must not add.
  const scrolls = !!window.trapFocus && height === undefined && maxHeight === undefined;
  return (
    <Window
      zIndex={zIndex}
      width={width}
      height={height}
      minWidth={minWidth ?? Math.min(titleWidth, widest)}
      minHeight={minHeight}
      maxWidth={maxWidth ?? widest}
      maxHeight={maxHeight ?? "100%"}
      onKey={handleKey}
      aria-role={aria["aria-role"] ?? (window.trapFocus ? "dialog" : "group")}
      aria-label={aria["aria-label"] ?? (title && `${title}`)}
      aria-state={aria["aria-state"]}
      aria-hidden={props["aria-hidden"]}
      {...window}
    >
      <Box
        aria-label=""
        flexGrow={1}
        borderStyle={borderStyle ?? "round"}
        borderColor={borderColor ?? accent}
        {...{ title, titleAlign, color, backgroundColor }}
      >
        <Content scrolls={scrolls} {...content} />
      </Box>
    </Window>
  );
}
