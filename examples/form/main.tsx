import { render } from "react-curses";
import { refuseArguments } from "../arguments.js";
import { Form } from "./form.js";

export const usage: string = `Usage: react-curses form

A booking form with every input widget, validation and a dialog. It keeps
and sends nothing.

Keys:
  Tab, Shift-Tab  The next or the previous field
  Arrows          Move within a field
  Space, Enter    Choose, tick or press
  Esc             Close the dialog, or quit`;

export async function main(args: string[]): Promise<void> {
  refuseArguments(args);
  await render(<Form />).waitUntilExit();
}
