import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { cleanup, render, type TestOptions } from "react-curses/testing";
import { afterEach, expect, test, vi } from "vitest";
import { runEditor } from "../../examples/files/editor.js";
import { Files } from "../../examples/files/files.js";
import { main } from "../../examples/files/main.js";
import { bytesOf, toBytePath } from "../../examples/files/paths.js";
import { UsageError } from "../../examples/usage-error.js";
import { halvesOf, pixelsOf, pngOf } from "../support/pictures.js";
import { numberedLines, scratchFolder } from "../support/scratch.js";

afterEach(() => {
  cleanup();
  vi.unstubAllEnvs();
});

/** Other systems refuse a name that is not UTF-8. */
const STRAY_BYTES = process.platform === "linux" ? "\xff\xe9" : "";

function browse(folder: string, options?: TestOptions) {
  const app = render(<Files start={toBytePath(folder)} />, options);
  const pane = (side: number) =>
    [...app.lastFrame().matchAll(/^│(.*?)[│█]?││(.*)│$/gm)]
      .map((row) => row[side].trim().replace(/ +/g, " "))
      .filter(Boolean);
  return { ...app, names: () => pane(1), preview: () => pane(2).slice(0, -1) };
}

function useEditor(command: string) {
  vi.stubEnv("VISUAL", "");
  vi.stubEnv("EDITOR", command);
}

const TREE = {
  "b10.txt": Buffer.from("\ufeffcafé\r\n\x1b[31mred", "utf16le"),
  "B9.txt": numberedLines(99),
  "c.bin": new Uint8Array(2048),
  ".secret": "",
  "zoo/ant": "six legs",
  "yard/.keep": "",
};

test("lists folders first and numbers in order, and previews what is under the cursor", async () => {
  const app = browse(scratchFolder(TREE));
  expect(app.names()).toEqual(["yard/", "zoo/", "B9.txt 783B", "b10.txt 30B", "c.bin 2.0K"]);
  expect(app.preview()).toEqual(["Only hidden files"]);
  await app.press("j");
  expect(app.preview()).toEqual(["ant 8B"]);
  await app.press("G");
  expect(app.preview()).toEqual(["A binary file"]);
  await app.press("up");
  expect(app.preview()).toEqual(["café", "red"]);
});

test("goes into a folder and a file, and comes back to where it was", async () => {
  const folder = scratchFolder(TREE);
  const app = browse(folder);
  await app.press("down", "enter");
  expect([app.names(), app.preview()]).toEqual([["ant 8B"], ["six legs"]]);
  await app.press("left", "j", "l", "G");
  expect(app.lastFrame()).toMatch(/line 99.*END/s);
  await app.press("q", "down");
  expect(app.lastFrame()).toContain("4/5");
  await app.press("q");
  await expect(app.waitUntilExit()).resolves.toBeUndefined();
});

test("the cursor keeps to its entry through a filter and the dot files", async () => {
  const app = browse(scratchFolder(TREE));
  await app.type("/TXT");
  await app.press("down", "enter");
  expect(app.names()).toEqual(["B9.txt 783B", "b10.txt 30B"]);
  await app.press("escape", ".");
  expect(app.names()).toContain(".secret 0B");
  expect(app.preview()).toEqual(["café", "red"]);
  await app.type("/q");
  expect(app.names()).toEqual(["Nothing matches"]);
});

test("at 20 by 5 the list has the screen", () => {
  const app = browse(scratchFolder(TREE), { rows: 5, columns: 20 });
  expect(app.lastFrame()).toMatch(/1\/5\n.*\n│ yard\/ +.│\n.*\n q quit/);
});

test("names broken links, pipes and devices, and opens none of them", async () => {
  const folder = scratchFolder();
  symlinkSync("nowhere", join(folder, "broken"));
  symlinkSync("/dev/null", join(folder, "device"));
  execFileSync("mkfifo", [join(folder, "fifo")]);
  symlinkSync("loop", join(folder, "loop"));
  useEditor("false");
  const app = browse(folder);
  for (const [name, preview] of [
    ["broken", "A broken link: no such file"],
    ["device", "A device"],
    ["fifo", "A named pipe"],
    ["loop", "A broken link: too many"],
  ]) {
    expect(app.preview()[0]).toContain(preview);
    for (const key of ["enter", "e"]) {
      await app.press(key);
      expect(app.lastFrame()).toContain(`${name} is not a regular file`);
    }
    await app.press("down");
  }
});

test("a folder that cannot be read says why, and can be left", async () => {
  const folder = scratchFolder({ file: "" });
  mkdirSync(join(folder, "gone"));
  const app = browse(folder, { columns: 120 });
  rmSync(join(folder, "gone"), { recursive: true });
  await app.press("enter");
  expect(app.names()).toEqual(["Cannot read it: no such file or directory"]);
  await app.press("enter", "e", "j", "left");
  expect(app.names()).toEqual(["file 0B"]);
});

test("odd names take one row each, and lead to the right file", async () => {
  const folder = scratchFolder({ "a\nb": "", "\x1b[2Jc": "", 日本: "" });
  const odd = `${toBytePath(folder)}/odd${STRAY_BYTES}`;
  mkdirSync(bytesOf(odd));
  writeFileSync(bytesOf(`${odd}/in${STRAY_BYTES}`), "found");
  const app = browse(folder);
  const spelt = STRAY_BYTES && "\\xff\\xe9";
  expect(app.names()).toEqual([`odd${spelt}/`, "^[[2Jc 0B", "a^Jb 0B", "日本 0B"]);
  await app.press("enter");
  expect(app.preview()).toEqual(["found"]);
});

test("a large folder is previewed in part and listed in full", async () => {
  const names = Array.from({ length: 2100 }, (_, index) => [`big/${index}`, ""]);
  const app = browse(scratchFolder(Object.fromEntries(names)));
  expect(app.preview()[0]).toBe("Some of a large folder:");
  await app.press("enter", "end");
  expect(app.lastFrame()).toMatch(/2,100\/2,100.* 2099 /s);
});

test("e runs the editor, then shows the change or what went wrong", async () => {
  const app = browse(scratchFolder({ note: "old\n" }));
  useEditor("echo new >>");
  await app.press("e");
  await app.waitFor("new", { timeout: 60_000 });
  expect(app.preview()).toEqual(["old", "new"]);
  useEditor("false");
  await app.press("e");
  await app.waitFor("false ended with status 1", { timeout: 60_000 });
});

test("the editor gets its own arguments, and then the name byte for byte", async () => {
  const folder = scratchFolder();
  useEditor(`cd '${folder}'; printf '[%s]' >log -w "two words"`);
  const path = `/-a $(touch ran) \`touch ran\`; '"\\n\\c %s * ${STRAY_BYTES}7\n`;
  expect(await runEditor(path)).toBeUndefined();
  expect(readFileSync(join(folder, "log"), "latin1")).toBe(`[-w][two words][${path}]`);
  expect(existsSync(join(folder, "ran"))).toBe(false);
});

test("a path that is not there gets one line", async () => {
  const path = join(scratchFolder(), "nothing");
  await expect(main([path])).rejects.toEqual(new UsageError(`${path}: no such file or directory`));
});

test("previews a picture whatever its name, and says what is wrong with a damaged one", async () => {
  const png = pngOf(pixelsOf("RRGG"));
  const folder = scratchFolder({ "b.png": png.subarray(0, 50), "c.dat": pngOf(pixelsOf("B")) });
  writeFileSync(bytesOf(`${toBytePath(folder)}/a${STRAY_BYTES}`), png);
  const app = browse(folder);
  const patiently = { strict: true, timeout: 60_000 };
  await app.waitFor(() => /R{20}G{20}/.test(halvesOf(app).join()), patiently);
  await app.press("j");
  await app.waitFor(() => /it is a damaged PNG/.test(app.preview().join(" ")), patiently);
  await app.press("j");
  await app.waitFor(() => /B{30}/.test(halvesOf(app).join()), patiently);
});
