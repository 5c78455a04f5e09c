import { beforeEach, describe, expect, test, vi } from "vitest";
import { isPlainText, TextNode } from "../../../src/reconciler/nodes/text-node.js";
import { aTree, change } from "./support.js";

let tree: ReturnType<typeof aTree>;
beforeEach(() => {
  tree = aTree();
});

const RED = "\x1b[31m";

test("strings and numbers are plain text, alone or in an array", () => {
  expect(["a", 1, 2n, ["a", 1, 2n]].filter((children) => !isPlainText(children))).toEqual([]);
  expect([null, true, {}, ["a", null]].filter(isPlainText)).toEqual([]);
  expect(["a", 1, ["a", 2n]].map((children) => tree.text(children).rawText)).toEqual([
    "a",
    "1",
    "a2",
  ]);
});

test("takes ten million characters, and keeps them when it is given more", () => {
  const text = tree.bare("a".repeat(10_000_000));
  expect(() => text.setString(`${text.string}a`)).toThrow("cannot take 10000001 characters");
  expect(text.string.length).toBe(10_000_000);
});

describe("a change", () => {
  test.for<[object, number]>([
    [{ children: ["a", "b"] }, 0],
    [{ bold: true }, 0],
    [{ width: 9 }, 0],
    [{ children: "c" }, 1],
    [{ wrap: "truncate" }, 1],
  ])("of %j has the text measured %i times", ([props, times]) => {
    change(tree.show(tree.text("ab")), props);
    expect(tree.scene.changedTexts.length).toBe(times);
  });

  test("marks the cells of the first text, the rows of others, and each text once", () => {
    const texts = ["a", "b"].map((string) => tree.show(tree.text(string)));
    for (const text of texts) text.setString("c");
    const { damage, damageCells } = tree.surface;
    expect([damageCells.mock.calls.length, damage.mock.calls]).toEqual([1, [[1, 2]]]);
    texts[0].setString("d");
    expect(tree.scene.changedTexts.length).toBe(2);
  });

  test("at the end of a text marks only the rows from its last line on", () => {
    const text = tree.show(tree.text("a\nb\nc d e", { marginTop: 5, width: 3 }));
    text.setString("a\nb\nc d ef");
    expect(tree.surface.damage.mock.calls).toEqual([[7, 9]]);
    expect([text.block.text, tree.scene.changedTexts.length]).toEqual(["a\nb\nc d ef", 1]);
  });

  test("at the end of a text keeps to its wrap and its colour codes", () => {
    const cut = tree.show(tree.text("a\nb c d", { width: 3, wrap: "truncate" }));
    const coded = tree.show(tree.text("a\nb c d", { width: 3, ansi: true }));
    cut.setString("a\nb c d e");
    coded.setString(`a\nb c ${RED}d`);
    tree.commit();
    expect([cut.height, coded.block.text]).toEqual([2, "a\nb c d"]);
  });

  test("of the highlight has the text painted", () => {
    tree.show(tree.text("a")).setHighlight({ text: "a", ranges: [] });
    expect([tree.surface.damage.mock.calls, tree.scene.needsLayout]).toEqual([[[0, 1]], true]);
  });
});

describe("pieces", () => {
  test("come, move, hide and go", () => {
    const [a, b, c] = [tree.bare("a"), tree.text("b"), tree.text("c")];
    const text = tree.show(tree.node("Text", {}, a, b));
    const steps = [
      () => text.insert(c, b),
      () => text.insert(a, null),
      () => a.setString("A"),
      () => b.setSuspended(true),
      () => a.setSuspended(true),
      () => b.setSuspended(false),
      () => text.remove(b),
    ];
    const seen = steps.map((step) => {
      step();
      return text.block.text;
    });
    expect(seen).toEqual(["acb", "cba", "cbA", "cA", "c", "cb", "c"]);
    expect([c.isMounted, b.isMounted, b.parent]).toEqual([true, false, null]);
  });

  test("are mounted once, and only in a mounted text", () => {
    const piece = tree.text("a");
    const mount = vi.spyOn(piece, "mount");
    tree.show(tree.node("Text", {}, piece)).insert(piece, null);
    expect(mount).toHaveBeenCalledOnce();
  });

  test("restyle the text around them", () => {
    const piece = tree.text("a");
    const text = tree.show(tree.node("Text", {}, piece));
    const before = text.block;
    change(piece, { bold: true });
    expect(text.block).not.toBe(before);
  });

  test("leave a plain text when the last has gone", () => {
    const piece = tree.text("a");
    const text = tree.show(tree.node("Text", {}, piece));
    text.remove(piece);
    text.setString("b");
    expect([text.block.text, text.block.spans.length]).toEqual(["b", 0]);
  });

  test("read colour codes as the text around them does, even one cut in two", () => {
    const halves = [tree.bare("\x1b[3"), tree.bare("1ma")];
    const nested = [tree.text(`${RED}b`), tree.text(`${RED}c`, { ansi: false })];
    expect(tree.node("Text", { ansi: true }, ...halves, ...nested).rawText).toBe(`ab${RED}c`);
    expect(tree.text(`${RED}a`).rawText).toBe(`${RED}a`);
  });
});

describe("bare strings", () => {
  function strings() {
    const children = [..."ab-cd"].map((name) => (name === "-" ? tree.text(name) : tree.bare(name)));
    const box = tree.show(tree.node("Column", {}, ...children));
    const rows = () => {
      tree.commit();
      return children.filter(({ height }) => height > 0).map(({ rawText }) => rawText);
    };
    return { box, children, rows };
  }

  test("that are neighbours make one text, of those that are not hidden", () => {
    const { children, rows } = strings();
    expect(rows()).toEqual(["ab", "-", "cd"]);
    children[0].setSuspended(true);
    children[4].setSuspended(true);
    expect(rows()).toEqual(["b", "-", "c"]);
    children[0].setSuspended(false);
    children[1].setString("B");
    expect(rows()).toEqual(["aB", "-", "c"]);
  });

  test("keep the rest of their run when the first is added to", () => {
    const head = tree.bare("a\nb c d");
    tree.show(tree.node("Column", { width: 3 }, head, tree.bare("!")));
    head.setString("a\nb c d e");
    tree.commit();
    expect(head.block.text).toBe("a\nb c d e!");
  });

  test("are measured again only in the run that has changed", () => {
    const { box, children } = strings();
    TextNode.joinBareStrings(box);
    expect([tree.scene.needsLayout, tree.scene.changedTexts.length]).toEqual([false, 0]);
    children[1].setString("B");
    TextNode.joinBareStrings(box);
    expect(tree.scene.changedTexts.map(({ rawText }) => rawText)).toEqual(["aB"]);
  });
});
