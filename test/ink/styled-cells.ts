const TOKEN = /\x1b\[([\d;]*)m|\x1b\]8;[^;]*;([^\x07]*)\x07|(.)/gsu;
const ENDS: Record<number, string[]> = {
  22: ["1", "2"],
  23: ["3"],
  24: ["4"],
  27: ["7"],
  29: ["9"],
  39: ["color"],
  49: ["background"],
};

/** Each character of `text` with its look, in a form that owes nothing to the order of the codes. */
export function styledCells(text: string): string {
  const look = new Map<string, string>();
  let cells = "";
  for (const [, codes, link, character] of text.matchAll(TOKEN)) {
    const code = Number.parseInt(codes, 10);
    if (character) cells += look.size ? `${character}{${[...look.values()].sort()}}` : character;
    else if (link !== undefined) link ? look.set("link", link) : look.delete("link");
    else if (code in ENDS) for (const part of ENDS[code]) look.delete(part);
    else if (code < 10) look.set(codes, codes);
    else look.set(/^(4|10)/.test(codes) ? "background" : "color", codes);
  }
  return cells;
}
