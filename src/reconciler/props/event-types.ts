import type { Key } from "./key.js";

/** A place and a size, in cells. */
export interface Bounds {
  readonly y: number;
  readonly x: number;
  readonly height: number;
  readonly width: number;
}

/** The `ref` of every element but `<Window>` and `<Pad>`. */
export interface ElementHandle {
  /** Where the element is on the screen, whether or not it shows there. */
  bounds(): Bounds;
  /** Moves the focus to the element, if it is focusable. */
  focus(): void;
  /** Scrolls the pads around the element until it shows. */
  scrollIntoView(): void;
}

/** What mouse handlers receive. */
export interface MouseEvent {
  /** The row within the element whose handler this is. */
  readonly y: number;
  /** The column within that element. */
  readonly x: number;
  readonly screenY: number;
  readonly screenX: number;
  readonly button: "left" | "middle" | "right" | "none";
  /** For the wheel, 1 down or -1 up; for a drag, the rows moved since the last event. */
  readonly deltaY: number;
  /** The same, to the right. */
  readonly deltaX: number;
  readonly shift: boolean;
  readonly ctrl: boolean;
  readonly meta: boolean;
}

/** Where the terminal's own cursor goes. */
export interface CursorPosition {
  readonly y: number;
  readonly x: number;
  /** Default: the one that the user has set. */
  readonly shape?: "block" | "underline" | "bar";
}

/** Receives a key. Returning `true` consumes it. */
export type KeyHandler = (input: string, key: Key) => unknown;
/** Receives pasted text. Returning `true` consumes it. */
export type PasteHandler = (text: string) => unknown;
/** Receives a mouse event. Returning `true` stops it from bubbling. */
export type MouseHandler = (event: MouseEvent) => unknown;

/** The events and focus props of every element. */
export interface EventProps {
  /** Called after mounting and after each move or resize, with the place within the container. */
  onLayout?: (bounds: Bounds) => unknown;
  /** A key, from the focused element up. With no focus, the outermost elements get it. */
  onKey?: KeyHandler;
  /** A paste, which travels as keys do. */
  onPaste?: PasteHandler;
  /** The left button went down and up on the element, with no drag between. */
  onClick?: MouseHandler;
  /** Follows the second of two quick clicks on one cell. */
  onDoubleClick?: MouseHandler;
  /** Any button went down. */
  onMouseDown?: MouseHandler;
  /** The button that went down here came up, wherever the pointer is by now. */
  onMouseUp?: MouseHandler;
  /** The pointer moved with a button held that went down here. */
  onDrag?: MouseHandler;
  /** The pointer moved over the element with no button held. */
  onMouseMove?: MouseHandler;
  /** The pointer came onto the element. Does not bubble. */
  onMouseEnter?: MouseHandler;
  /** The pointer left the element. Does not bubble. */
  onMouseLeave?: MouseHandler;
  /** The wheel turned. */
  onWheel?: MouseHandler;
  /** Tab and a click can focus the element. Default: false, but true for a pad that scrolls itself. */
  focusable?: boolean;
  /** Takes the focus when it first mounts. Implies `focusable`. Default: false. */
  autoFocus?: boolean;
  /** The element got the focus. */
  onFocus?: () => unknown;
  /** The element lost the focus. */
  onBlur?: () => unknown;
  /** The focus came to the element or something inside it, or left them all. */
  onFocusWithin?: (isWithin: boolean) => unknown;
  /**
   * Whether the mouse selects and copies the text inside. `"auto"` is true unless an element around
   * says false. Default: `"auto"` for a pad, and otherwise as the element around.
   */
  selectable?: boolean | "auto";
  /** A selection that begins in one group leaves out the others, as with the sides of a diff. */
  selectionGroup?: string;
  /** An end of the selection came into the element, or the last one left it. */
  onSelectionWithin?: (isWithin: boolean) => unknown;
  /**
   * Keeps the focus and the mouse inside while mounted, then gives the focus back. With `"modal"`,
   * no handler outside hears a key or a paste. Default: false.
   */
  trapFocus?: boolean | "modal";
  /** While it has the focus, Ctrl-C is offered as a key before it ends the app. Default: false. */
  claimsCtrlC?: boolean;
  /** Inline, its mouse handlers alone do not take the mouse from the terminal. Default: false. */
  optionalMouse?: boolean;
  /** With `trapFocus`: a button went down outside the element. */
  onClickOutside?: MouseHandler;
  /** Shows the terminal's cursor at this place within the element, unless it is out of sight. */
  cursor?: CursorPosition;
}
