import { spellControl } from "../cells/printable.js";
import { encodeText, type Features } from "../terminal/features.js";

/** A colour code, which is kept, or any other control but a tab. */
const CONTROL = /(\x1b\[[0-9;:]{0,256}m)|\r?\n|[\0-\x08\x0a-\x1f\x7f-\x9f]/g;

function visible(control: string): string {
  if (control.endsWith("\n") || control === "\r") return "\r\n";
  const code = control.charCodeAt(0);
  return code < 0x80 ? spellControl(code) : "\ufffd";
}

/** Console text as whole lines that can do nothing to a terminal but colour themselves. */
export function harmlessLines(text: string, charset: Features["charset"]): Uint8Array {
  let lines = text.replace(CONTROL, (control, color?: string) => color ?? visible(control));
  if (lines.endsWith("\r\n")) lines = lines.slice(0, -2);
  if (lines.includes("\x1b")) lines += "\x1b[m";
  if (text !== "") lines += "\r\n";
  return encodeText(lines, charset);
}
