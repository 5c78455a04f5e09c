/** A set of mouse events and modifiers. */
export type mmask_t = number;

// Each button has five bits, one for each kind of event.
/** The bit of one `kind` of event, given as button 1's, for `button`; 0 if there is no such. */
export function buttonBit(button: number, kind: mmask_t): mmask_t {
  return button >= 1 && button <= 5 ? kind << ((button - 1) * 5) : 0;
}

/** The left button was released. */
export const BUTTON1_RELEASED = 1 << 0;
/** The left button was pressed. */
export const BUTTON1_PRESSED = 1 << 1;
/** The left button was clicked. */
export const BUTTON1_CLICKED = 1 << 2;
/** The left button was double-clicked. */
export const BUTTON1_DOUBLE_CLICKED = 1 << 3;
/** The left button was triple-clicked. */
export const BUTTON1_TRIPLE_CLICKED = 1 << 4;
/** The middle button was released. */
export const BUTTON2_RELEASED = 1 << 5;
/** The middle button was pressed. */
export const BUTTON2_PRESSED = 1 << 6;
/** The middle button was clicked. */
export const BUTTON2_CLICKED = 1 << 7;
/** The middle button was double-clicked. */
export const BUTTON2_DOUBLE_CLICKED = 1 << 8;
/** The middle button was triple-clicked. */
export const BUTTON2_TRIPLE_CLICKED = 1 << 9;
/** The right button was released. */
export const BUTTON3_RELEASED = 1 << 10;
/** The right button was pressed. */
export const BUTTON3_PRESSED = 1 << 11;
/** The right button was clicked. */
export const BUTTON3_CLICKED = 1 << 12;
/** The right button was double-clicked. */
export const BUTTON3_DOUBLE_CLICKED = 1 << 13;
/** The right button was triple-clicked. */
export const BUTTON3_TRIPLE_CLICKED = 1 << 14;
/** Button 4 was released. */
export const BUTTON4_RELEASED = 1 << 15;
/** The wheel turned up. */
export const BUTTON4_PRESSED = 1 << 16;
/** Button 4 was clicked. */
export const BUTTON4_CLICKED = 1 << 17;
/** Button 4 was double-clicked. */
export const BUTTON4_DOUBLE_CLICKED = 1 << 18;
/** Button 4 was triple-clicked. */
export const BUTTON4_TRIPLE_CLICKED = 1 << 19;
/** Button 5 was released. */
export const BUTTON5_RELEASED = 1 << 20;
/** The wheel turned down. */
export const BUTTON5_PRESSED = 1 << 21;
/** Button 5 was clicked. */
export const BUTTON5_CLICKED = 1 << 22;
/** Button 5 was double-clicked. */
export const BUTTON5_DOUBLE_CLICKED = 1 << 23;
/** Button 5 was triple-clicked. */
export const BUTTON5_TRIPLE_CLICKED = 1 << 24;
/** Ctrl was held. */
export const BUTTON_CTRL = 1 << 25;
/** Shift was held. */
export const BUTTON_SHIFT = 1 << 26;
/** Alt was held. */
export const BUTTON_ALT = 1 << 27;
/** The mouse moved. */
export const REPORT_MOUSE_POSITION = 1 << 28;
/** Every event but movement. */
export const ALL_MOUSE_EVENTS = REPORT_MOUSE_POSITION - 1;

const testFor =
  (kind: mmask_t) =>
  (state: mmask_t, button: number): mmask_t =>
    state & buttonBit(button, kind);

/** Non-zero if `state` holds a release of `button`. */
export const BUTTON_RELEASE = testFor(BUTTON1_RELEASED);
/** Non-zero if `state` holds a press of `button`. */
export const BUTTON_PRESS = testFor(BUTTON1_PRESSED);
/** Non-zero if `state` holds a click of `button`. */
export const BUTTON_CLICK = testFor(BUTTON1_CLICKED);
/** Non-zero if `state` holds a double click of `button`. */
export const BUTTON_DOUBLE_CLICK = testFor(BUTTON1_DOUBLE_CLICKED);
/** Non-zero if `state` holds a triple click of `button`. */
export const BUTTON_TRIPLE_CLICK = testFor(BUTTON1_TRIPLE_CLICKED);
