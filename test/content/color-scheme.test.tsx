import { Text } from "react-curses";
import { Code, Diff, Markdown } from "react-curses/content";
import { cleanup, render, type TestInstance } from "react-curses/testing";
import { ThemeProvider, useTheme } from "react-curses/widgets";
import { afterEach, expect, test } from "vitest";
import { cellAt } from "./support.js";

afterEach(cleanup);

const SOURCE = `// note
class Tea { brew(cups = 2) { return { kind: "green" }; } }
`;

function ThemeColors() {
  const theme = useTheme();
  return (["accent", "success", "warning", "error"] as const).map((part) => (
    <Text key={part} color={theme[part]}>
      {part}
    </Text>
  ));
}

const EVERYTHING = (
  <>
    <ThemeColors />
    <Markdown>{"# Title\n\n- `span` and [link](https://example.com)"}</Markdown>
    <Code language="js">{SOURCE}</Code>
    <Diff language="js" before={`${SOURCE}let old = 1;\n`} after={`${SOURCE}let fresh = 1;\n`} />
    <Diff language="js" before={SOURCE} after={SOURCE.replaceAll(/[a-z]\b/g, "x")} />
  </>
);

/** Red, green and blue, for "#rrggbb" or one of xterm's colours from 16 up. */
function channelsOf(color: string | number): number[] {
  if (typeof color === "string") return [...Buffer.from(color.slice(1), "hex")];
  if (color >= 232) return Array(3).fill(8 + 10 * (color - 232));
  const steps = [36, 6, 1].map((unit) => Math.floor((color - 16) / unit) % 6);
  return steps.map((step) => step && 55 + 40 * step);
}

/** As WCAG 2 defines it: from 1 to 21. */
function contrast(...colors: (string | number)[]): number {
  const [a, b] = colors.map((color) => {
    const [red, green, blue] = channelsOf(color).map((part) =>
      part <= 10 ? part / 255 / 12.92 : ((part / 255 + 0.055) / 1.055) ** 2.4,
    );
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
  });
  return Math.max(a / b, b / a);
}

const coloredCells = (app: TestInstance) =>
  app
    .lastFrame()
    .split("\n")
    .flatMap((row, y) => Array.from(row, (_, x) => app.cell(y, x)))
    .filter(({ text, color }) => text !== " " && color !== undefined);

test.for([
  ["dark", "#1e1e1e", 4.5],
  ["light", "#ffffff", 4.5],
  [undefined, "#000000", 3],
  [undefined, "#ffffff", 3],
] as const)("with scheme %s, each colour on %s has a contrast of %d", ([scheme, ground, least]) => {
  const cells = coloredCells(render(EVERYTHING, { colorScheme: scheme, rows: 30 }));
  expect(new Set(cells.map(({ color }) => color)).size).toBeGreaterThan(6);
  const faint = cells.filter(
    ({ color = "", backgroundColor = ground }) => contrast(color, backgroundColor) < least,
  );
  expect(faint.map((cell) => [cell.text, cell.color, cell.backgroundColor])).toEqual([]);
});

test("with eight colours, none is used that fades on the background", async () => {
  const app = render(EVERYTHING, { env: { TERM: "xterm" }, colorScheme: "light", rows: 30 });
  const used = () => [...new Set(coloredCells(app).map(({ color }) => color))].sort();
  expect(used()).toEqual(["blue", "green", "magenta", "red"]);
  await app.setColorScheme("dark");
  expect(used()).toEqual(["cyan", "green", "magenta", "red", "yellow"]);
});

test("a change of scheme changes colours and moves nothing, and an app's own colour stays", async () => {
  const app = render(<ThemeProvider theme={{ error: "red" }}>{EVERYTHING}</ThemeProvider>, {
    colorScheme: "dark",
    rows: 30,
  });
  const look = () => ["accent", "Title", "class", "fresh"].map((text) => cellAt(app, text));
  const [frame, before] = [app.lastFrame(), look()];
  await app.setColorScheme("light");
  for (const [at, cell] of look().entries()) expect(cell).not.toEqual(before[at]);
  expect([app.lastFrame(), cellAt(app, "error").color]).toEqual([frame, "red"]);
});

test("with no colours, headings, code, links and changed words still stand out", () => {
  const app = render(EVERYTHING, { env: { TERM: "xterm-256color", NO_COLOR: "1" }, rows: 30 });
  expect(
    ["Title", "span", "link", "class", "fresh"].map((text) => cellAt(app, text)),
  ).toMatchObject([
    { bold: true },
    { bold: true },
    { underline: true },
    { bold: true },
    { inverse: true },
  ]);
  expect(app.lastFrame()).toMatch(/- let old.*\+ let fresh/s);
});
