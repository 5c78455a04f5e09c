import { BACKGROUND, type Cell } from "./cells.js";
import { blockOf, CELL_HEIGHT, CELL_WIDTH, lineOf } from "./shapes.js";

const MARGIN = 12;
const BASELINE = 13;
const FONTS = "ui-monospace,Menlo,'DejaVu Sans Mono','Liberation Mono',monospace";
const STROKE_WIDTHS = { single: 1, bold: 3, double: 5 };

/** What goes into each element of a layer, by that element's attributes. */
class Layer extends Map<string, string> {
  add(attributes: string, content: string | undefined): void {
    if (content) this.set(attributes, (this.get(attributes) ?? "") + content);
  }

  toPaths(): string[] {
    return [...this].map(([attributes, path]) => `<path ${attributes} d="${path}"/>`);
  }
}

/** The stretches of `row` whose cells have the same key, less those whose key is "". */
function* runsOf(row: Cell[], keyOf: (cell: Cell) => string): Generator<[x: number, Cell[]]> {
  for (let start = 0, end = 1; start < row.length; end++) {
    if (end < row.length && keyOf(row[end]) === keyOf(row[start])) continue;
    if (keyOf(row[start]) !== "") yield [start, row.slice(start, end)];
    start = end;
  }
}

const escapeXml = (text: string): string => text.replace(/[&<>]/g, (c) => `&#${c.charCodeAt(0)};`);
const isDrawn = (text: string): boolean =>
  text !== "" && (text === " " || !!lineOf(text, 0, 0) || !!blockOf(text, 0, 0));

/** A picture of a screen. Each word is pinned to its cells, and lines and blocks are shapes. */
export function toSvg(rows: Cell[][], title: string): string {
  const [backgrounds, blocks, lines, gaps, words] = Array.from({ length: 5 }, () => new Layer());
  for (const [y, row] of rows.entries()) {
    for (const [x, run] of runsOf(row, ({ background }) => background.replace(BACKGROUND, ""))) {
      backgrounds.add(`fill="${run[0].background}"`, blockOf("█", y, x, run.length));
    }
    for (const [x, run] of runsOf(row, (cell) => (cell.isUnderlined ? cell.color : ""))) {
      const start = `M${x * CELL_WIDTH} ${(y + 1) * CELL_HEIGHT - 1.5}`;
      lines.add(`stroke="${run[0].color}"`, `${start}h${run.length * CELL_WIDTH}`);
    }
    for (const [x, { text, color, background }] of row.entries()) {
      if (text === "") continue;
      blocks.add(`fill="${color}"`, blockOf(text, y, x));
      const line = lineOf(text, y, x);
      if (line)
        lines.add(`stroke="${color}" stroke-width="${STROKE_WIDTHS[line.weight]}"`, line.path);
      // A double line is a wide one with its middle painted out.
      if (line?.weight === "double") gaps.add(`stroke="${background}" stroke-width="3"`, line.path);
    }
    for (const [x, run] of runsOf(row, (cell) =>
      isDrawn(cell.text) ? "" : cell.color + cell.font,
    )) {
      const place = `x="${x * CELL_WIDTH}" y="${y * CELL_HEIGHT + BASELINE}"`;
      const text = escapeXml(run.map((cell) => cell.text).join(""));
      words.add(
        `fill="${run[0].color}"${run[0].font}`,
        `<text ${place} textLength="${run.length * CELL_WIDTH}">${text}</text>`,
      );
    }
  }
  const width = rows[0].length * CELL_WIDTH + 2 * MARGIN;
  const height = rows.length * CELL_HEIGHT + 2 * MARGIN;
  const size = `width="${width}" height="${height}"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} viewBox="0 0 ${width} ${height}">`,
    `<title>${escapeXml(title)}</title>`,
    `<rect ${size} rx="8" fill="${BACKGROUND}"/>`,
    `<g transform="translate(${MARGIN} ${MARGIN})" fill="none" font-family="${FONTS}" font-size="15">`,
    // Smoothed edges would leave seams between the fills when the picture is scaled.
    `<g shape-rendering="crispEdges">${[...backgrounds.toPaths(), ...blocks.toPaths()].join("\n")}</g>`,
    ...lines.toPaths(),
    ...gaps.toPaths(),
    ...[...words].map(([attributes, texts]) => `<g ${attributes}>${texts}</g>`),
    "</g>\n</svg>\n",
  ].join("\n");
}
