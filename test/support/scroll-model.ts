import fc from "fast-check";
import { wrapText } from "react-curses";
import type { TestInstance } from "react-curses/testing";

export interface Message {
  readonly id: number;
  readonly text: string;
}

/** No word comes twice, so a row that is out of place cannot pass for the right one. */
export function message(id: number, words: number): Message {
  return { id, text: Array.from({ length: words }, (_, word) => `${id}.${word}`).join(" ") };
}

const some = (max: number) => fc.integer({ min: 1, max });
const share = fc.integer({ min: 0, max: 99 });
const step = <Name extends string, Fields extends object>(
  name: Name,
  fields: { [Field in keyof Fields]: fc.Arbitrary<Fields[Field]> },
) => fc.record(fields).map((values) => ({ name, ...(values as Fields) }));

export const aStep = fc.oneof(
  step("key", { key: fc.constantFrom("up", "down", "pageup", "pagedown", "home", "end") }),
  step("key", { key: fc.constantFrom("pageup", "pagedown") }),
  step("wheel", { notches: fc.integer({ min: -6, max: 6 }) }),
  step("append", { count: some(30), words: some(12), trims: fc.nat(30) }),
  step("prepend", { count: some(30), words: some(12) }),
  step("insert", { at: share, count: some(5), words: some(40) }),
  step("remove", { at: share, count: some(25) }),
  step("grow", { at: share, words: some(20) }),
  step("resize", { rows: some(14), columns: fc.integer({ min: 8, max: 60 }) }),
);
type Step = typeof aStep extends fc.Arbitrary<infer Value> ? Value : never;

/** A reader's place among messages, kept the plain way: every row is worked out afresh each time. */
export class ScrollModel {
  messages: Message[];
  private nextId = 0;
  /** The message at the top, and a word on the row at the top. */
  private place = { id: 0, word: "0.0" };
  private isAtEnd = true;
  private rows: Message[] = [];

  /**
   * With `staysAtStart`, a view that is on the first row stays on the first row. With `startsAfresh`,
   * one that loses the message at its top follows again if all that is left fits.
   */
  constructor(
    lengths: number[],
    public size: { rows: number; columns: number },
    private readonly options: { follow: boolean; staysAtStart: boolean; startsAfresh?: boolean },
  ) {
    this.messages = lengths.map((words) => message(this.nextId++, words));
    this.wrap();
    this.settleAt(0);
  }

  get frame(): string {
    const shown = this.rows.slice(this.top, this.top + this.size.rows);
    return shown.map(({ text }) => text).join("\n");
  }

  get top(): number {
    const { id, word } = this.place;
    return this.rows.findIndex((row) => row.id === id && row.text.split(" ").includes(word));
  }

  /** Takes the step, in the model and in `app`. */
  async take(step: Step, app: TestInstance, show: (messages: Message[]) => void): Promise<void> {
    const page = this.size.rows;
    if (step.name === "key") {
      const rows = { up: -1, down: 1, pageup: -page, pagedown: page, home: -1e9, end: 1e9 };
      this.scroll(rows[step.key]);
      await app.press(step.key);
    } else if (step.name === "wheel") {
      this.scroll(step.notches * 3);
      await app.wheel(0, 0, step.notches);
    } else if (step.name === "resize") {
      const size = { rows: step.rows, columns: step.columns };
      this.change(() => (this.size = size));
      await app.resize(size);
    } else {
      this.change(() => (this.messages = this.edited(step)));
      show(this.messages);
    }
  }

  private wrap(): void {
    this.rows = this.messages.flatMap(({ id, text }) =>
      wrapText(text, this.size.columns).map((row) => ({ id, text: row })),
    );
  }

  private get lastTop(): number {
    return Math.max(0, this.rows.length - this.size.rows);
  }

  private edited(step: Exclude<Step, { name: "key" | "wheel" | "resize" }>): Message[] {
    const { messages } = this;
    const at = "at" in step ? Math.floor((step.at * messages.length) / 100) : 0;
    // The last message always stays, so that there is something to keep a place in.
    const removable = messages.length - 1 - at;
    if (step.name === "remove") return messages.toSpliced(at, Math.min(step.count, removable));
    if (step.name === "grow") {
      const { id, text } = messages[at];
      return messages.with(at, message(id, text.split(" ").length + step.words));
    }
    const added = Array.from({ length: step.count }, (_, index) =>
      message(this.nextId++, 1 + ((index * 7) % step.words)),
    );
    if (step.name !== "append") return messages.toSpliced(at, 0, ...added);
    return [...messages.slice(Math.min(step.trims, removable)), ...added];
  }

  private scroll(rows: number): void {
    const { top, lastTop } = this;
    const next = Math.max(0, Math.min(top + rows, lastTop));
    if (next !== top || (rows > 0 && lastTop > 0)) this.isAtEnd = next === lastTop;
    if (next !== top) this.settleAt(next);
  }

  private change(act: () => unknown): void {
    const { messages: old, top, place } = this;
    act();
    this.wrap();
    const left = new Set(this.messages.map(({ id }) => id));
    const heir = old
      .slice(old.findIndex(({ id }) => id === place.id))
      .find(({ id }) => left.has(id));
    if (this.options.startsAfresh && !left.has(place.id) && this.lastTop === 0) this.isAtEnd = true;
    if (heir && heir.id !== place.id) this.place = { id: heir.id, word: `${heir.id}.0` };
    this.settleAt(top === 0 && this.options.staysAtStart ? 0 : this.top);
  }

  private settleAt(wanted: number): void {
    const top = this.options.follow && this.isAtEnd ? this.lastTop : Math.min(wanted, this.lastTop);
    if (top === this.top) return;
    const { id, text } = this.rows[top];
    this.place = { id, word: text.split(" ")[0] };
  }
}

export const aScenario = fc.record({
  lengths: fc.array(some(14), { minLength: 1, maxLength: 80, size: "max" }),
  follow: fc.boolean(),
  steps: fc.array(aStep, { maxLength: 25, size: "max" }),
});
