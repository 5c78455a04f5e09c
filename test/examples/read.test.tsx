import { readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PassThrough } from "node:stream";
import { text as textOf } from "node:stream/consumers";
import { cleanup, render, type TestOptions } from "react-curses/testing";
import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import { blocksOf } from "../../examples/read/blocks.js";
import { outlineOf } from "../../examples/read/headings.js";
import { Input, type InputOptions } from "../../examples/read/input.js";
import { kindOf } from "../../examples/read/kind.js";
import { main } from "../../examples/read/main.js";
import { printInputs } from "../../examples/read/print.js";
import { Read } from "../../examples/read/read.js";
import { encodingNamed } from "../../examples/text/encoding.js";
import { FileSource } from "../../examples/text/file-source.js";
import { UsageError } from "../../examples/usage-error.js";
import { rows } from "../support/app.js";
import { halvesOf, pixelsOf, pngOf } from "../support/pictures.js";
import { numberedLines, scratchFolder } from "../support/scratch.js";

afterEach(cleanup);

type Files = Record<string, string | Uint8Array>;

const SETTINGS = { isSplit: false, showAddresses: false, lineNumbers: true };
const PATCH = readFileSync(new URL("../content/fixtures/git-show.patch", import.meta.url), "utf8");
const filler = (name: string) => numberedLines(20).replaceAll("line", `- ${name}`);
const USE = `## Use\n\n\`\`\`sh\nbrew tea\npour\n\`\`\`\n\n### Cups\n\n${filler("cup")}`;
const GUIDE = `# Guide\n\nAll about Tea.\n\n${filler("kind")}\n${USE}\n## Last\n\nMore tea.\n`;

function inputsOf(files: Files, options?: InputOptions) {
  const folder = scratchFolder(files);
  const inputs = Object.keys(files).map((name) => new Input(join(folder, name), options));
  onTestFinished(() => {
    for (const input of inputs) input.document.source.close();
  });
  return { folder, inputs };
}

function open(files: Files, options: TestOptions = {}) {
  const { folder, inputs } = inputsOf(files);
  const app = render(<Read inputs={inputs} settings={SETTINGS} />, { rows: 10, ...options });
  const screen = () => app.lastFrame().split("\n");
  /** The first row that has text, less the scrollbar. */
  const top = () =>
    screen()
      .map((row) => row.replace(/[│█▀▄]$/, "").trim())
      .find(Boolean);
  return { ...app, folder, top, status: () => screen().at(-1) };
}

async function printed(files: Files, options?: InputOptions) {
  const output = new PassThrough();
  const text = textOf(output);
  await printInputs(inputsOf(files, options).inputs, SETTINGS, 40, output);
  output.end();
  return text;
}

test.each([
  ["a.MD", "plain", "markdown"],
  ["a.diff", "", "patch"],
  ["a.py", "# Title", "py"],
  ["Makefile", "# Title", "makefile"],
  ["run", "#!/usr/bin/env python3\n", "python"],
  ["run", "#!/usr/bin/env node\n", "js"],
  ["stdin", PATCH, "patch"],
  ["stdin", "Apply:\n```\ndiff --git a/a b/a\n```", "markdown"],
  ["stdin", '{\n  "a": 1\n}', "json"],
  ["README", "# Title", "markdown"],
  [".gitignore", "# Built files", "text"],
  ["stdin", "just words", "text"],
])("%s is known by its name, or else its text (%#)", (name, text, kind) => {
  expect(kindOf(name, text)).toBe(kind);
});

test.each([
  ["] ]", "Cups"],
  ["] ] [", "Use"],
  ["j j j j k", "• kind 1"],
  ["space b", "Guide"],
  ["G g", "Guide"],
  ["o down down enter j j", "• cup 1"],
])("%s puts %s at the top", async (keys, top) => {
  const app = open({ "a.md": GUIDE });
  await app.press(...keys.split(" "));
  expect(app.top()).toBe(top);
});

test("a search goes to its match while it is typed, steps round the ends, and can be given up", async () => {
  const app = open({ "a.md": GUIDE });
  await app.type("/brew");
  expect(app.top()).toBe("brew tea");
  await app.press("escape");
  expect(app.top()).toBe("Guide");
  await app.type("/tea\n");
  const { y, x } = app.find("Tea");
  expect(app.cell(y, x).inverse).toBe(true);
  for (const [key, rank] of ["n2", "n3", "n1", "N3", "N2"]) {
    await app.press(key);
    expect(app.status()).toContain(`${rank} of 3`);
  }
  await app.type("/coffee\n");
  expect([app.top(), app.status()]).toEqual(["brew tea", expect.stringContaining("no match")]);
});

test("copies the source of a section, the next code, or everything", async () => {
  const app = open({ "a.md": GUIDE });
  await app.press("c");
  expect(app.clipboard()).toBe("brew tea\npour");
  expect(app.lastFrame()).toContain("Copied 2 lines");
  await app.press("]", "y");
  expect(app.clipboard()).toBe(USE);
  await app.press("Y", "G", "c");
  expect(app.clipboard()).toBe(GUIDE);
  expect(app.lastFrame()).toContain("Nothing to copy");
});

test("a click in the outline goes to its heading", async () => {
  const app = open({ "a.md": GUIDE });
  await app.press("o");
  await app.click("Cups");
  expect(app.lastFrame()).toContain("cup 1");
});

test("source code is outlined by its definitions", () => {
  const text = rows(
    "export async function load({",
    "  const inner = () => 1;",
    "class Pot:",
    "    def pour(self):",
    "export const brew = (tea) => tea;",
    "const size = (1 + 2) * 3;",
  );
  expect(outlineOf(blocksOf({ text, kind: "ts" }, SETTINGS), "ts")).toEqual([
    { index: 0, level: 1, title: "function load" },
    { index: 2, level: 1, title: "class Pot" },
    { index: 3, level: 2, title: "def pour(self)" },
    { index: 4, level: 1, title: "const brew" },
  ]);
});

test("a patch is outlined by commit and file, splits, and copies a file's part as it was", async () => {
  const app = open({ "a.patch": PATCH });
  await app.press("o");
  expect(app.lastFrame()).toMatch(/^ Change every kind of thing .*\n {3}app\.js .*\n {3}café\.txt/);
  await app.press("down", "enter", "s", "y");
  expect(app.lastFrame()).toMatch(/"old".*│.*"new"/);
  expect(app.clipboard()).toBe(/^diff --git a\/app\.js.*?(?=^diff )/ms.exec(PATCH)[0]);
});

test("each file keeps its place", async () => {
  const app = open({ "a.md": GUIDE, "b.txt": numberedLines(50) });
  await app.press("]", ">");
  expect([app.top(), app.status()]).toEqual(["1  line 1", expect.stringContaining("b.txt 2/2")]);
  await app.press("<");
  expect(app.top()).toBe("Use");
});

test("a file that an editor replaces is shown anew, at the same place", async () => {
  const app = open({ "a.md": GUIDE });
  await app.press("]");
  writeFileSync(join(app.folder, "new"), GUIDE.replace("brew", "steep"));
  renameSync(join(app.folder, "new"), join(app.folder, "a.md"));
  await app.waitFor("steep tea", { timeout: 60_000 });
  expect(app.top()).toBe("Use");
});

const MENU = "# Café\n\n- “crème”\n";
const legacy = Buffer.from("# Caf\xe9\n\n- \x93cr\xe8me\x94\n", "latin1");

test.each([
  ["with a byte-order mark", `\ufeff${MENU}`],
  ["with CRLF", MENU.replaceAll("\n", "\r\n")],
  ["with CR", MENU.replaceAll("\n", "\r")],
  ["in UTF-16", Buffer.from(`\ufeff${MENU}`, "utf16le")],
  ["in UTF-16BE with no mark", Buffer.from(MENU, "utf16le").swap16()],
  ["in Windows-1252", legacy],
])("a document %s reads the same", async (_name, content) => {
  expect(await printed({ README: content })).toBe("Café\n\n• “crème”\n");
});

test("an encoding can be named, and git's colours are dropped", async () => {
  const options = { encoding: encodingNamed("koi8-r") };
  expect(await printed({ "a.md": Buffer.from([0xde, 0xc1, 0xca]) }, options)).toBe("чай\n");
  const colored = PATCH.replace(/^[-+@d].*/gm, "\x1b[1;31m$&\x1b[m");
  expect(await printed({ piped: colored })).toBe(await printed({ piped: PATCH }));
});

test("into a pipe, several files get their names, and no control gets through", async () => {
  expect(await printed({ "a.md": "*a*\x1b]0;x\x07", "b.c": "int\x1b[2J b;\x9b" })).toMatch(
    /^==> .*a\.md <==\na\n\n==> .*b\.c <==\nint b;[^\0-\x1f\x7f-\x9f]*\n$/,
  );
});

test("a file that is too long shows its start, and says so", () => {
  const { text, problem } = inputsOf({ "a.txt": "y\n".repeat(200_001) }).inputs[0].read();
  expect([text.length, problem]).toEqual([400_000, "only the first 200,000 lines; try pager"]);
});

test("a file that is refused is closed", () => {
  const close = vi.spyOn(FileSource.prototype, "close");
  onTestFinished(() => close.mockRestore());
  expect(() => new Input(process.execPath)).toThrow("is a binary file");
  expect(close).toHaveBeenCalledOnce();
});

test.each([
  [["missing.md"], "missing.md: no such file or directory"],
  [["src"], "src: is a folder"],
  [[process.execPath], `${process.execPath}: is a binary file`],
  [["--width", "wide"], "--width needs a number from 20 to 1000"],
  [["--encoding", "morse"], 'there is no encoding "morse"'],
])("%j is refused in one line", async (args, message) => {
  await expect(main(args)).rejects.toEqual(new UsageError(message));
});

test("shows a picture, again when it is saved, and does not print one", async () => {
  const files = { "a.png": pngOf(pixelsOf("R")), "b.md": "Words" };
  const app = open(files, { columns: 40 });
  const patiently = { strict: true, timeout: 60_000 };
  await app.waitFor(() => halvesOf(app)[17] === ".".repeat(11) + "R".repeat(18), patiently);
  expect(app.status()).toMatch(/a\.png 1\/2 .*quit/);
  writeFileSync(join(app.folder, "a.png"), pngOf(pixelsOf("GG", "GG")));
  await app.waitFor(() => halvesOf(app)[0]?.endsWith("G"), patiently);
  await app.press(">");
  expect(app.top()).toBe("Words");
  await expect(printed(files)).rejects.toThrow("a.png: a picture needs a terminal");
});
