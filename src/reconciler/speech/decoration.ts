const DRAWING = /[\u2500-\u259f][\u2500-\u259f ]*/g;
const DRAWING_OR_DOTS = /[\u2500-\u259f\u2800-\u28ff][\u2500-\u259f ]*/g;
const DOTS = /[\u2800-\u28ff]/g;

/** `text` without lines, bars and spinners. One braille cell is a spinner; more may be braille. */
export function withoutDecoration(text: string): string {
  const pattern = text.match(DOTS)?.length === 1 ? DRAWING_OR_DOTS : DRAWING;
  return text.replace(pattern, (_drawing, at: number) =>
    at === 0 || " \n".includes(text[at - 1]) ? "" : " ",
  );
}
