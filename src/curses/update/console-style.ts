/** The parts of a look that colour codes set independently, each with the codes that end it. */
const PARTS: readonly [part: string, sets: RegExp, ends: RegExp][] = [
  ["bold", /^1$/, /^22$/],
  ["dim", /^2$/, /^22$/],
  ["italic", /^3$/, /^23$/],
  ["underline", /^(4(:[1-5])?|21)$/, /^(24|4:0)$/],
  ["blink", /^[56]$/, /^25$/],
  ["reverse", /^7$/, /^27$/],
  ["invisible", /^8$/, /^28$/],
  ["strikethrough", /^9$/, /^29$/],
  ["overline", /^53$/, /^55$/],
  ["foreground", /^([39][0-7]$|38[;:])/, /^39$/],
  ["background", /^((4|10)[0-7]$|48[;:])/, /^49$/],
  ["underline colour", /^58[;:]/, /^59$/],
];

/** One code, with its arguments if it is a colour. */
const CODE = /(?:^|;)([345]8;5;\d+|[345]8;2(?:;\d+){3}|[\d:]*)/g;

/** The look that a program's colour codes have built up. */
export class ConsoleStyle {
  /** The parameters that give this look to a plain pen; "" if it is plain. */
  parameters = "";
  private readonly codes = new Map<string, string>();

  /** Takes the parameters of one colour sequence, such as "1;38;5;208". */
  apply(parameters: string): void {
    const { codes } = this;
    for (const [, written] of parameters.matchAll(CODE)) {
      const code = written.replace(/^0+/, "");
      if (code === "") codes.clear();
      for (const [part, sets, ends] of PARTS) {
        if (sets.test(code)) codes.set(part, code);
        else if (ends.test(code)) codes.delete(part);
      }
    }
    this.parameters = [...codes.values()].join(";");
  }
}
