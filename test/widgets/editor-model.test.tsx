import { textWidth } from "react-curses";
import { render, type TestInstance } from "react-curses/testing";
import { TextArea, TextInput } from "react-curses/widgets";
import { expect, test } from "vitest";
import { clusterStart, nextBoundary } from "../../src/widgets/editors/clusters.js";
import { type Wrapped, wrap } from "../../src/widgets/editors/wrap.js";
import { type Random, seeded } from "../support/random.js";
import "./support.js";

const segmenter = new Intl.Segmenter();
const words = new Intl.Segmenter(undefined, { granularity: "word" });
const split = (text: string) => [...segmenter.segment(text)].map(({ segment }) => segment);

/** Clusters that join no neighbour. */
const CLUSTERS = ["a", "b", "Z", "7", " ", " ", "-", "日", "e\u0301", "👩‍👩‍👧", "🇬🇧"];
/** Pieces that do. */
const PIECES = [...CLUSTERS, "\u0301", "\u200d", "👩", "🇫", "\r", "\n", "\t", "\u1100", "\u1161"];

const randomText = (random: Random, parts: string[], most: number) =>
  Array.from({ length: random.int(0, most) }, () => random.pick(parts)).join("");

/** An editor as an array of clusters. */
class Model {
  clusters: string[] = [];
  caret = 0;
  anchor = 0;

  private skip(from: number, step: 1 | -1, passes: (cluster: string) => boolean) {
    let at = from;
    const ahead = () => this.clusters[step > 0 ? at : at - 1];
    while (ahead() !== undefined && passes(ahead())) at += step;
    return at;
  }

  private word(step: 1 | -1) {
    const isWord = (cluster: string) => /^[\w日]/.test(cluster);
    const start = this.skip(this.caret, step, (cluster) => !isWord(cluster));
    const end = this.skip(start, step, isWord);
    // Beside an ideograph, a word may end with no blank.
    const found = words.segment(this.clusters.join(""));
    for (let at = start + step; (end - at) * step > 0; at += step) {
      const index = this.clusters.slice(0, at).join("").length;
      const isBeside = this.clusters[at] === "日" || this.clusters[at - 1] === "日";
      if (isBeside && found.containing(index)?.index === index) return at;
    }
    return end;
  }

  private readonly targets: Record<string, () => number> = {
    left: () => Math.max(0, this.caret - 1),
    right: () => Math.min(this.clusters.length, this.caret + 1),
    home: () => this.skip(this.caret, -1, (cluster) => cluster !== "\n"),
    end: () => this.skip(this.caret, 1, (cluster) => cluster !== "\n"),
    "ctrl+left": () => this.word(-1),
    "ctrl+right": () => this.word(1),
  };

  move(key: string, extend: boolean) {
    const edge = { left: Math.min, right: Math.max }[key];
    const collapses = edge && !extend && this.caret !== this.anchor;
    this.caret = collapses ? edge(this.caret, this.anchor) : this.targets[key]();
    if (!extend) this.anchor = this.caret;
  }

  insert(text: string) {
    const start = Math.min(this.caret, this.anchor);
    this.clusters.splice(start, Math.abs(this.caret - this.anchor), ...split(text));
    this.caret = this.anchor = start + split(text).length;
  }

  erase(towards: string) {
    if (this.caret === this.anchor) this.move(towards, true);
    this.insert("");
  }
}

const MOVES = ["left", "right", "home", "end", "ctrl+left", "ctrl+right"];
const ERASERS = Object.entries({
  backspace: "left",
  delete: "right",
  "ctrl+u": "home",
  "alt+backspace": "ctrl+left",
  "alt+d": "ctrl+right",
});

async function act(random: Random, app: TestInstance, model: Model, alphabet: string[]) {
  const kind = random.int(0, 9);
  if (kind < 4) {
    const cluster = random.pick(alphabet);
    model.insert(cluster);
    await app.type(cluster);
  } else if (kind < 5) {
    const text = `p${randomText(random, alphabet, 12)}`;
    model.insert(text);
    await app.paste(text);
  } else if (kind < 9) {
    const [key, extend] = [random.pick(MOVES), random.chance(0.2)];
    model.move(key, extend);
    await app.press(extend ? `shift+${key}` : key);
  } else {
    const [key, towards] = random.pick(ERASERS);
    model.erase(towards);
    await app.press(key);
  }
}

const EDITORS = [
  { name: "TextInput", Editor: TextInput, alphabet: CLUSTERS, undo: "ctrl+_" },
  { name: "TextArea", Editor: TextArea, alphabet: [...CLUSTERS, "\n"], undo: "ctrl+z" },
];

test.each(EDITORS)("$name keeps to the model", async ({ Editor, alphabet, undo }) => {
  for (let seed = 0; seed < 4; seed++) {
    const random = seeded(seed);
    const model = new Model();
    let text = "";
    const seen = new Set([text]);
    const onChange = (next: string) => {
      text = next;
    };
    const app = render(<Editor onChange={onChange} height={3} autoFocus />, {
      rows: 3,
      columns: random.int(6, 20),
    });
    for (let step = 0; step < 80; step++) {
      await act(random, app, model, alphabet);
      const where = `seed ${seed}, step ${step}`;
      expect(text, where).toBe(model.clusters.join(""));
      seen.add(text);
      const { y, x } = app.cursor() ?? { y: -1, x: -1 };
      const underCaret = model.clusters[model.caret]?.replace("\n", " ") ?? " ";
      expect(app.cell(y, x).text, where).toBe(underCaret);
      const before = model.clusters[model.caret - 1];
      if (x > 0) expect(app.cell(y, x - textWidth(before)).text, where).toBe(before);
    }
    const last = text;
    for (let step = 0; step < 80 && text !== ""; step++) {
      await app.press(undo);
      expect(seen).toContain(text);
    }
    expect(text).toBe("");
    if (Editor !== TextArea) continue;
    await app.press(...Array(80).fill("alt+z"));
    expect(text).toBe(last);
  }
});

test("boundaries found near an index are those of the whole text", () => {
  for (let seed = 0; seed < 60; seed++) {
    const text = randomText(seeded(seed), seed % 4 ? PIECES : ["🇫", "🇬🇧", "👩‍👩‍👧"], 80);
    const expected = [...segmenter.segment(text)].flatMap(({ index, segment }) =>
      Array(segment.length).fill([index, index + segment.length]),
    );
    const found = expected.map((_, index) => {
      const start = clusterStart(text, index);
      return [start, nextBoundary(text, start)];
    });
    expect(found, `seed ${seed}`).toEqual(expected);
  }
});

test("wrapping after an edit gives what wrapping afresh does", () => {
  for (let seed = 0; seed < 50; seed++) {
    const random = seeded(seed);
    const width = random.int(2, 12);
    let wrapped: Wrapped = wrap(randomText(random, PIECES, 60), width, null);
    for (let step = 0; step < 20; step++) {
      const start = random.int(0, wrapped.text.length);
      const after = wrapped.text.slice(start + random.int(0, 6));
      const text = wrapped.text.slice(0, start) + randomText(random, PIECES, 4) + after;
      wrapped = wrap(text, width, wrapped);
      expect(wrapped, `seed ${seed}, step ${step}`).toEqual(wrap(text, width, null));
    }
  }
});
