import type { ReactNode } from "react";
import { validateProps } from "../reconciler/index.js";
import { aFunction } from "./shared/check.js";
import { widgetMouse } from "./shared/control.js";
import { Float, type FloatProps } from "./shared/float.js";

export interface DialogProps extends FloatProps {
  /** Default: true. */
  isOpen?: boolean;
  /** Silences `useInput`, `usePaste` and `onKey` outside the dialog. Default: false. */
  isModal?: boolean;
  /** The user pressed Esc. The dialog stays until you unmount it or turn `isOpen` off. */
  onClose?: () => unknown;
  /** Calls `onClose` for a click outside as well. Default: false. */
  closeOnClickOutside?: boolean;
}

const RULES = { onClose: aFunction };

/** A box in the middle of the screen that keeps the focus and the mouse, and then gives them back. */
export function Dialog(props: DialogProps): ReactNode {
  validateProps("Dialog", props, RULES);
  const { isOpen = true, isModal, onClose, closeOnClickOutside, ...rest } = props;
  const close = (): unknown => onClose?.();
  const window = {
    y: "center",
    x: "center",
    trapFocus: isModal ? "modal" : true,
    ...(closeOnClickOutside && widgetMouse({ onClickOutside: close })),
  } as const;
  return isOpen ? <Float {...rest} window={window} onEscape={close} /> : null;
}
