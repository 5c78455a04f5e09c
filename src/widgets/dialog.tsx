import { type ReactNode, useState } from "react";
import {
  Box,
  type BoxProps,
  type FlexProps,
  type KeyHandler,
  textWidth,
  useWindowSize,
  Window,
} from "../reconciler/index.js";
import { aFunction, aString, checkProps } from "./shared/check.js";
import type { WidgetProps } from "./shared/control.js";
import { useTheme } from "./theme.js";

export interface DialogProps
  extends WidgetProps,
    FlexProps,
    Pick<BoxProps, "title" | "titleAlign" | "borderStyle" | "borderColor"> {
  /** Default: true. */
  isOpen?: boolean;
  /** The user pressed Esc. The dialog stays until you unmount it or turn `isOpen` off. */
  onClose?: () => unknown;
  /** Calls `onClose` for a click outside as well. Default: false. */
  closeOnClickOutside?: boolean;
  /** Sees each key that the dialog's content leaves. Returning `true` consumes it. */
  onKey?: KeyHandler;
  children?: ReactNode;
}

const RULES = { title: aString, onClose: aFunction, onKey: aFunction };

/** Text wraps here, unless the dialog is given a width. */
const COMFORTABLE_WIDTH = 64;
/** The corners, and a line and a blank on each side of the title. */
const TITLE_FRAME = 6;
/** Above an app's own floats. Each dialog that opens goes above those before it. */
let topLayer = 1_000_000;

function OpenDialog(props: Omit<DialogProps, "isOpen">): ReactNode {
  const { onClose, closeOnClickOutside, onKey, ...others } = props;
  const { width, height, minWidth, minHeight, maxWidth, maxHeight, ...box } = others;
  const { accent } = useTheme();
  const { columns } = useWindowSize();
  const [zIndex] = useState(() => ++topLayer);
  const handleKey: KeyHandler = (input, key) => {
    if (onKey?.(input, key) === true) return true;
    if (key.escape) onClose?.();
    return key.escape;
  };
  const widest = width === undefined ? Math.min(COMFORTABLE_WIDTH, columns) : columns;
  const titleWidth = width === undefined ? textWidth(box.title ?? "") + TITLE_FRAME : 0;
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
      trapFocus
      onKey={handleKey}
      onClickOutside={closeOnClickOutside ? () => onClose?.() : undefined}
    >
      <Box
        flexGrow={1}
        borderStyle="round"
        borderColor={accent}
        paddingX={box.padding ?? 1}
        {...box}
      />
    </Window>
  );
}

/** A box in the middle of the screen that keeps the focus and the mouse, and then gives them back. */
export function Dialog(props: DialogProps): ReactNode {
  checkProps("Dialog", props, RULES);
  const { isOpen = true, ...rest } = props;
  return isOpen ? <OpenDialog {...rest} /> : null;
}
