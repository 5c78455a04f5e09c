const CONTROL = /[\0-\x1f\x7f-\x9f\u2028\u2029]/g;

/** Spells a control as curses does: `^A`, `^?`, or `~A` for C1. */
export function spellControl(control: string): string {
  const code = control.charCodeAt(0);
  if (code > 0xff) return "\ufffd";
  return (code < 0x80 ? "^" : "~") + String.fromCharCode((code & 0x7f) ^ 0x40);
}

/** A name or a command on one line, with nothing in it that a terminal would obey. */
export function oneLine(text: string): string {
  return text.replace(CONTROL, spellControl);
}

/** As in "12,345". `toLocaleString` would load the locale data before the first frame. */
export function formatCount(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** As in "512B", "1.5K" or "20G": never more than five columns. */
export function formatSize(bytes: number): string {
  let value = bytes;
  let unit = 0;
  for (; value >= 999.5; unit++) value /= 1024;
  return value.toFixed(unit > 0 && value < 9.95 ? 1 : 0) + "BKMGTPE"[unit];
}
