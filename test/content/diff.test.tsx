import { readFileSync } from "node:fs";
import { applyPatch } from "diff";
import { Diff, diffBlocks } from "react-curses/content";
import { render, type TestInstance } from "react-curses/testing";
import { expect, test } from "vitest";
import { changedWords, compareTexts } from "../../src/content/diff/compare.js";
import { readPatch } from "../../src/content/diff/patch.js";
import { rows } from "../support/app.js";
import { seeded } from "../support/random.js";
import { shown } from "./support.js";

const GIT_SHOW = readFileSync(new URL("fixtures/git-show.patch", import.meta.url), "utf8");

/** The marked characters of a row, with a dot for each of the others. */
function marksOn(app: TestInstance, y: number) {
  const cells = Array.from({ length: 40 }, (_, x) => app.cell(y, x));
  return cells
    .map((cell) => (cell.inverse ? cell.text : "."))
    .join("")
    .replace(/^\.+|\.+$/g, "")
    .replace(/\.+/g, ".");
}

test("a commit's message keeps its indent when it wraps", () => {
  expect(shown(<Diff patch={GIT_SHOW} />, 22)).toContain("\n    Change every kind\n    of thing\n");
});

test("git's patch shows its message, and every kind of change to a file", () => {
  const lines = shown(<Diff patch={GIT_SHOW} />, 44)
    .split("\n")
    .slice(4);
  expect(lines.join("\n")).toBe(
    rows(
      "",
      "    Change every kind of thing",
      "",
      "app.js +1 -1 ───────────────────────────────",
      "@@ -1,3 +1,3 @@",
      "1 1   const size = 1;",
      '2   - let name = "old";',
      '  2 + let name = "new";',
      "3 3   end();",
      "",
      "café.txt +1 -1 ─────────────────────────────",
      "@@ -1 +1 @@",
      "1   - last",
      "    \\ No newline at end of file",
      "  1 + last",
      "",
      "empty (new) ────────────────────────────────",
      "",
      "gone.txt (deleted) -1 ──────────────────────",
      "@@ -1 +0,0 @@",
      "1   - gone",
      "",
      "logo.png (binary) ──────────────────────────",
      "",
      "old name.txt → new name.txt (renamed) ──────",
      "",
      "run.sh (mode 100644 to 100755) ─────────────",
    ),
  );
  expect(shown(<Diff patch={GIT_SHOW.replaceAll("\n", "\r\n")} />)).toBe(
    shown(<Diff patch={GIT_SHOW} />),
  );
});

test("the sides of a split view stay level when one wraps or has more lines", () => {
  const diff = <Diff view="split" before={"a\nb\nc\n"} after={"a\n0123456789\nnew\nc\n"} />;
  expect(shown(diff, 21)).toBe(
    rows(
      "@@ -1,3 +1,4 @@",
      "1   a     │1   a",
      "2 - b     │2 + 012345",
      "          │    6789",
      "          │3 + new",
      "3   c     │4   c",
    ),
  );
});

test.for([
  ["call(one, two);", "call(one, new words);", "two", "new words"],
  ["今日は晴れです", "今日は雨です", "晴れ", "雨"],
  ["a 👩‍👩‍👧 b", "a 👩‍👩‍👦 b", "👩‍👩‍👧", "👩‍👩‍👦"],
  ["nothing alike", "wholly different", "", ""],
])("from %s to %s, the changed words are marked", ([before, after, removed, added]) => {
  const app = render(<Diff before={`${before}\n`} after={`${after}\n`} />);
  expect([marksOn(app, 1), marksOn(app, 2)]).toEqual([removed, added]);
});

test("Burmese, which has no spaces, is compared word by word", () => {
  const [before, after] = ["ကြောင်ကိုချစ်တယ်", "ခွေးကိုချစ်တယ်"];
  const [removed, added] = changedWords(before, after);
  expect(removed.map((extent) => before.slice(...extent))).toEqual(["ကြောင်"]);
  expect(added.map((extent) => after.slice(...extent))).toEqual(["ခွေး"]);
});

test("context is as asked, equal texts show nothing, and a changed line end is seen", () => {
  const texts = { before: "a\nb\nc\n", after: "a\nb\r\nc\n", lineNumbers: false };
  expect(shown(<Diff {...texts} context={0} />)).toBe("@@ -2,1 +2,1 @@\n- b\n+ b^M");
  expect(shown(<Diff {...texts} context={Infinity} />)).toBe(
    "@@ -1,3 +1,3 @@\n  a\n- b\n+ b^M\n  c",
  );
  expect(shown(<Diff before="same" after="same" />)).toBe("");
});

test("lines that look like headers are changes, inside a hunk", () => {
  const patch = "--- x\t2024-01-01\n+++ x\t2024-01-02\n@@ -1 +1 @@ main\n--- a\n+++ b\n-- \n2.39\n";
  expect(diffBlocks({ patch }).map(({ text, heading }) => [text, heading?.level ?? 0])).toEqual([
    ["x", 1],
    ["@@ -1 +1 @@ main", 2],
    ["-- a", 0],
    ["++ b", 0],
    ["-- ", 0],
    ["2.39", 0],
  ]);
});

test("spaces after a header are no part of its names", () => {
  const patch = "--- /dev/null  \n+++ b/x  \n@@ -0,0 +1 @@  \n+a\n";
  expect(shown(<Diff patch={patch} />)).toMatch(/^x \(new\) \+1 ─/);
});

test.for([
  ["cut short", "--- a\n+++ b\n@@ -1,3 +1,3 @@\n-x\n+y"],
  ["longer than it says", "--- a\n+++ b\n@@ -1 +1 @@\n-x\n+y\n+z"],
  ["with a bad header", "--- a\n+++ b\n@@ -one +1 @@\n-x\n+y"],
  ["with no header", "--- a\n+++ b\n-x\n+y"],
  ["that is only text", "just\n\nwords"],
  ["of a merge", "diff --cc f\n--- a/f\n+++ b/f\n@@@ -1 -1 +1 @@@\n- x\n -y\n++z"],
])("a patch %s shows as it is", ([, patch]) => {
  expect(shown(<Diff patch={patch} />)).toBe(patch);
});

test("the patch of two random texts leads from one to the other, and its numbers are right", () => {
  for (let seed = 0; seed < 200; seed++) {
    const { int, pick } = seeded(seed);
    const text = () =>
      Array.from({ length: int(0, 12) }, () =>
        pick(["a", "b", "", "-- x", "++ y", "@@ z", "\\ w"]),
      ).join("\n");
    const [before, after] = [text(), text()];
    const patch = compareTexts(before, after, int(1, 3));
    expect(applyPatch(before, `${patch}\n`), `seed ${seed}`).toBe(after);
    for (const line of readPatch(patch).flatMap((hunk) => hunk.lines)) {
      if (line.sign !== "+") expect(before.split("\n")[line.oldNumber - 1]).toBe(line.text);
      if (line.sign !== "-") expect(after.split("\n")[line.newNumber - 1]).toBe(line.text);
    }
  }
});

test("a bad prop is an error that names it", () => {
  expect(() => shown(<Diff view="wide" />)).toThrow(/<Diff>.*view.*"split"/);
  expect(() => shown(<Diff patch="" before="" />)).toThrow(/either a patch/);
});
