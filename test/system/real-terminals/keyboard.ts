const numbered = (first: number, names: string) =>
  names.split(" ").map((name, index) => [name, first + index] as const);

/** The X server's code for each key. Sending a symbol by name would press or lift lock keys. */
const KEY_CODES = new Map([
  ...numbered(9, "escape 1 2 3 4 5 6 7 8 9 0 - = backspace tab q w e r t y u i o p [ ] enter ctrl"),
  ...numbered(38, "a s d f g h j k l ; ' ` shift \\ z x c v b n m , . /"),
  ...numbered(63, "pad* alt space capslock f1 f2 f3 f4 f5 f6 f7 f8 f9 f10 numlock"),
  ...numbered(79, "pad7 pad8 pad9 pad- pad4 pad5 pad6 padplus pad1 pad2 pad3 pad0 pad."),
  ...numbered(95, "f11 f12"),
  ...numbered(104, "padenter"),
  ...numbered(106, "pad/"),
  ...numbered(110, "home up pageup left right end down pagedown insert delete"),
]);

/** The words that make xdotool press `chords`, such as "ctrl+a", one after another. */
export function pressing(...chords: string[]): string[] {
  // With no leading zero, xdotool would take 9 for the digit.
  const codeOf = (key: string) => `${KEY_CODES.get(key)}`.padStart(2, "0");
  const codesOf = (chord: string) => chord.replace("_", "shift+-").split("+").map(codeOf).join("+");
  return ["key", "--delay", "0", ...chords.map(codesOf)];
}
