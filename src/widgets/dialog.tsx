import { type ReactNode, useState } from "react";
import {
  Box,
  type BoxProps,
  Column,
  type ContainerProps,
  type FlexProps,
  type KeyHandler,
  Pad,
  textWidth,
  useWindowSize,
  validateProps,
  Window,
} from "../reconciler/index.js";
import { aFunction } from "./shared/check.js";
import type { WidgetProps } from "./shared/control.js";
import { useTheme } from "./shared/theme.js";

export interface DialogProps
  extends WidgetProps,
    FlexProps,
    Pick<BoxProps, "title" | "titleAlign" | "borderStyle" | "borderColor"> {
  /** Default: true. */
  isOpen?: boolean;
  /** Silences `useInput`, `usePaste` and `onKey` outside the dialog. Default: false. */
  isModal?: boolean;
  /** The user pressed Esc. The dialog stays until you unmount it or turn `isOpen` off. */
  onClose?: () => unknown;
  /** Calls `onClose` for a click outside as well. Default: false. */
  closeOnClickOutside?: boolean;
  /** Sees each key that the dialog's content leaves. Returning `true` consumes it. */
  onKey?: KeyHandler;
  children?: ReactNode;
}

const RULES = { onClose: aFunction };

/** Text wraps here, unless the dialog is given a width. */
const COMFORTABLE_WIDTH = 64;
/** The corners, and a line and a blank on each side of the title. */
const TITLE_FRAME = 6;
/** Above an app's own floats. Each dialog that opens goes above those before it. */
let topLayer = 1_000_000;

/** Content that sizes the dialog scrolls on a short screen. Otherwise it is fitted to the dialog. */
function Content({
  scrolls,
  ...props
}: Omit<ContainerProps, "ref"> & { scrolls: boolean }): ReactNode {
  const { padding = 1, paddingX = padding, paddingRight = paddingX } = props;
  if (!scrolls) return <Column flexGrow={1} paddingX={paddingX} {...props} />;
  // The scrollbar takes a column of the padding.
  return (
    <Pad
      flexGrow={1}
      contentWidth="100%"
      paddingX={paddingX}
      {...props}
      scrollbar={paddingRight > 0}
      paddingRight={Math.max(0, paddingRight - 1)}
    />
  );
}

function OpenDialog(props: Omit<DialogProps, "isOpen">): ReactNode {
  const { isModal, onClose, closeOnClickOutside, onKey, ...others } = props;
  const { width, height, minWidth, minHeight, maxWidth, maxHeight, ...box } = others;
  const { title, titleAlign, borderStyle, borderColor, color, backgroundColor, ...content } = box;
  const { accent } = useTheme();
  const { columns } = useWindowSize();
  const [zIndex] = useState(() => ++topLayer);
  const handleKey: KeyHandler = (input, key) => {
    if (onKey?.(input, key) === true) return true;
    if (key.escape) onClose?.();
    return key.escape;
  };
  const widest = width === undefined ? Math.min(COMFORTABLE_WIDTH, columns) : columns;
  const titleWidth = width === undefined ? textWidth(`${title ?? ""}`) + TITLE_FRAME : 0;
  return (
    <Window
      y="center"
      x="center"
      zIndex={zIndex}
      width={width}
      height={height}
      minWidth={minWidth ?? Math.min(titleWidth, widest)}
      minHeight={minHeight}
      maxWidth={maxWidth ?? widest}
      maxHeight={maxHeight ?? "100%"}
      trapFocus={isModal ? "modal" : true}
      onKey={handleKey}
      onClickOutside={closeOnClickOutside ? () => onClose?.() : undefined}
    >
      <Box
        flexGrow={1}
        borderStyle={borderStyle ?? "round"}
        borderColor={borderColor ?? accent}
        {...{ title, titleAlign, color, backgroundColor }}
      >
        <Content scrolls={height === undefined && maxHeight === undefined} {...content} />
      </Box>
    </Window>
  );
}

/** A box in the middle of the screen that keeps the focus and the mouse, and then gives them back. */
export function Dialog(props: DialogProps): ReactNode {
  validateProps("Dialog", props, RULES);
  const { isOpen = true, ...rest } = props;
  return isOpen ? <OpenDialog {...rest} /> : null;
}
