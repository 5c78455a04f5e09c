import { A_ALTCHARSET } from "../constants/attributes.js";

// The three strings run in step: a letter of the alternate character set, and what it draws.
const LETTERS = "lmkjtuvwqxnos`afg~,+.-hi0pryz{|}LMKJTUVWQXNCDBAFGHIRYE";
const UNICODE = "┌└┐┘├┤┴┬─│┼⎺⎽◆▒°±·←→↓↑▒☃▮⎻⎼≤≥π≠£┏┗┓┛┣┫┻┳━┃╋╔╚╗╝╠╣╩╦═║╬";
const ASCII = "++++++++-|+~_+:'#o<>v^###--<>*!f++++++++-|+++++++++-|+";

function translate(letter: number, symbols: string): number {
  const index = letter < 0x80 ? LETTERS.indexOf(String.fromCharCode(letter)) : -1;
  return index < 0 ? letter : symbols.charCodeAt(index);
}

/** The code point that `letter` draws under `A_ALTCHARSET`; `letter` itself if it names none. */
export function acsToUnicode(letter: number): number {
  return translate(letter, UNICODE);
}

/** The ASCII stand-in for what `letter` draws under `A_ALTCHARSET`, or `letter` itself. */
export function acsToAscii(letter: number): number {
  return translate(letter, ASCII);
}

/** What a cell with this cluster and style word shows. */
export function shownAs(cluster: string, style: number): string {
  const isSymbol = (style & A_ALTCHARSET) !== 0 && cluster.length === 1;
  return isSymbol ? String.fromCharCode(acsToUnicode(cluster.charCodeAt(0))) : cluster;
}

/** The letter for a piece of a single line, so that `winch` reads a junction as its `ACS_` name. */
export function singleLineLetter(piece: string): string | undefined {
  const index = UNICODE.indexOf(piece);
  return index <= UNICODE.indexOf("┼") ? LETTERS[index] : undefined;
}
