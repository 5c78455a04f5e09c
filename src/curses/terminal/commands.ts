/** A bell, or any sequence but those for colour and for moving and erasing within lines of text. */
const COMMAND = /\x07|\x1b(?!\[[\d;:]*[mA-GK]|\[[\d;:]*$|$)/;

/** Whether a program's own output speaks to the terminal, and is not just text to be shown. */
export function holdsCommand(text: string): boolean {
  return COMMAND.test(text);
}
