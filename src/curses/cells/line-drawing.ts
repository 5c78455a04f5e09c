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
