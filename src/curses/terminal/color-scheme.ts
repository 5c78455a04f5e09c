import type { Environment } from "../terminfo/database.js";

/** Whether the terminal's own background is light or dark. */
export type ColorScheme = "light" | "dark";

/** OSC 11. It ends in BEL because urxvt cuts its reply short after the other terminator. */
export const ASK_BACKGROUND = "\x1b]11;?\x07";
/** While this mode is set, the terminal says when its colours change. */
export const SCHEME_REPORTS = 2031;

const BACKGROUND = /^\x1b\]11;rgba?:([\da-f]{1,4})\/([\da-f]{1,4})\/([\da-f]{1,4})[/\x07\x1b]/i;
/** What red, green and blue each add to how bright a colour looks. */
const LUMA = [0.299, 0.587, 0.114];

/** The report names the desktop's preference, which the terminal's colours need not follow. */
export function isSchemeReport(reply: string): boolean {
  return /^\x1b\[\?997;\d+n$/.test(reply);
}

/** The scheme that a reply to `ASK_BACKGROUND` shows; undefined for any other reply. */
export function schemeOfReply(reply: string): ColorScheme | undefined {
  const channels = BACKGROUND.exec(reply)?.slice(1);
  if (channels === undefined) return undefined;
  const share = (digits: string): number => Number.parseInt(digits, 16) / (16 ** digits.length - 1);
  const luma = channels.reduce((sum, digits, index) => sum + LUMA[index] * share(digits), 0);
  return luma > 0.5 ? "light" : "dark";
}

/** rxvt and Konsole end `COLORFGBG` with the background's place among the 16 colours. */
export function schemeOfEnvironment({ COLORFGBG = "" }: Environment): ColorScheme | undefined {
  const index = /;(\d|1[0-5])$/.exec(COLORFGBG)?.[1];
  if (index === undefined) return undefined;
  return index === "7" || Number(index) > 8 ? "light" : "dark";
}
