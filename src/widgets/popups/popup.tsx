import type { ReactNode } from "react";
import { useBounds, useInput, useWindowSize, validateProps } from "../../reconciler/index.js";
import { aFunction } from "../shared/check.js";
import { widgetMouse } from "../shared/control.js";
import { Float, type FloatProps } from "../shared/float.js";
import { useRoom } from "../shared/size.js";
import { type Anchor, anAnchor, aPlacement, boundsOf, type Placement, place } from "./anchor.js";

export interface PopupProps extends FloatProps {
  /** What it floats by and follows. Default, and while a ref is empty: the middle of the screen. */
  anchor?: Anchor;
  /** It flips to the other side if that has the room which this one lacks. Default: `"bottom"`. */
  placement?: Placement;
  /** Default: true. */
  isOpen?: boolean;
  /** The user pressed Esc or, with `trapFocus`, clicked outside. */
  onClose?: () => unknown;
  /** Keeps the focus and the mouse; `"modal"` keeps all keys too. Default: if it has `onClose`. */
  trapFocus?: boolean | "modal";
  /** Default: above all that opened before it. */
  zIndex?: number;
}

export const POPUP_RULES = { anchor: anAnchor, placement: aPlacement, onClose: aFunction };

function OpenPopup(props: Omit<PopupProps, "isOpen">): ReactNode {
  const { anchor, placement, onClose, trapFocus = !!onClose, zIndex, ...rest } = props;
  const screen = useWindowSize();
  const bounds = useBounds(() => boundsOf(anchor));
  const [size, onLayout] = useRoom();
  const corner = bounds && size && place(bounds, size, screen, placement ?? "bottom");
  // Without the focus, it hears Esc only when what has the focus leaves it.
  useInput(
    (_input, key) => {
      if (key.escape) onClose?.();
      return key.escape;
    },
    { isActive: !trapFocus && !!onClose },
  );
  return (
    <Float
      minWidth={rest.title === undefined ? 0 : undefined}
      {...rest}
      onEscape={onClose}
      window={{
        ...(corner ?? { y: "center", x: "center" }),
        ...(zIndex !== undefined && { zIndex }),
        trapFocus,
        onLayout,
        ...(trapFocus && onClose && widgetMouse({ onClickOutside: () => onClose() })),
      }}
    />
  );
}

/** A box that floats by an element or a point, follows it, and stays on the screen. */
export function Popup(props: PopupProps): ReactNode {
  validateProps("Popup", props, POPUP_RULES);
  const { isOpen = true, ...rest } = props;
  return isOpen ? <OpenPopup {...rest} /> : null;
}
