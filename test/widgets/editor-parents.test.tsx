// Random keys, in bursts, into an editor whose parent answers late, changes or refuses its edits,
// among resizes, dialogs, suspends and values of the program's own.
import fc from "fast-check";
import { createRef, Suspense, startTransition, use, useState } from "react";
import { flushSync, useInput } from "react-curses";
import { render } from "react-curses/testing";
import { Button, Dialog, type EditorHandle, TextArea, TextInput } from "react-curses/widgets";
import { expect, test } from "vitest";
import "./support.js";

const DELAYS = {
  none: (update: () => void) => update(),
  microtask: (update: () => void) => queueMicrotask(update),
  transition: (update: () => void) => startTransition(update),
  both: (update: () => void) => void Promise.resolve().then(() => startTransition(update)),
};
const BYTES: Record<string, string> = {
  left: "\x1b[D",
  right: "\x1b[C",
  select: "\x1b[1;2D",
  erase: "\x7f",
  undo: "\x1f",
  paste: "\x1b[200~pq\x1b[201~",
  report: "\x1bOP",
  submit: "\r",
};

/** The parent refuses a 7, and turns x into X. */
const review = (text: string) => (text.includes("7") ? null : text.replaceAll("x", "X"));

/** What the user would have if every key were answered before the next. */
class Model {
  text = "";
  caret = 0;
  anchor = 0;
  readonly heard: string[] = [];

  set(text: string) {
    if (text === this.text) return;
    this.text = text;
    this.caret = this.anchor = text.length;
  }

  insert(inserted: string, from = this.anchor) {
    const [start, end] = [Math.min(from, this.caret), Math.max(from, this.caret)];
    const text = review(this.text.slice(0, start) + inserted + this.text.slice(end));
    if (text === null) return;
    this.text = text;
    this.caret = this.anchor = start + inserted.length;
  }

  press(key: string) {
    const { caret, anchor, text } = this;
    const back = Math.max(0, caret - 1);
    const ahead = Math.min(text.length, caret + 1);
    if (key === "left")
      this.caret = this.anchor = caret === anchor ? back : Math.min(caret, anchor);
    else if (key === "right")
      this.caret = this.anchor = caret === anchor ? ahead : Math.max(caret, anchor);
    else if (key === "select") this.caret = back;
    else if (key === "erase") this.insert("", caret === anchor ? back : anchor);
    else if (key === "paste") this.insert("pq");
    else if (key === "report" || key === "submit") this.heard.push(`${key} ${text}`);
    else this.insert(key);
  }
}

const aKey = fc.constantFrom(..."a b x 7 left right select erase paste report submit".split(" "));
const aText = fc.constantFrom("", "z", "other words here");
const aStep = fc.oneof(
  { weight: 6, arbitrary: fc.record({ burst: fc.array(aKey, { minLength: 1, maxLength: 6 }) }) },
  fc.record({ set: aText, undoes: fc.boolean() }),
  fc.record({ insert: aText }),
  fc.record({ click: fc.nat(5) }),
  fc.record({ columns: fc.integer({ min: 8, max: 30 }) }),
  fc.record({ interruption: fc.constantFrom("dialog", "suspend") }),
);
const someDelays = fc.array(fc.constantFrom(...Object.values(DELAYS)), { minLength: 1 });

test.each([
  ["TextInput", TextInput, {}],
  ["TextArea", TextArea, { maxRows: 3, submitKeys: ["enter"] }],
])("%s agrees with a model that is never late", { timeout: 120_000 }, async (_, Editor, props) => {
  const steps = fc.array(aStep, { minLength: 6, maxLength: 12 });
  const property = fc.asyncProperty(someDelays, steps, async (delays, steps) => {
    const model = new Model();
    const heard: string[] = [];
    const ref = createRef<EditorHandle>();
    const program = { value: "", set(_value: string) {}, edits: 0 };
    function Field({ data }: { data?: Promise<void> }) {
      const [value, setValue] = useState("");
      Object.assign(program, { value, set: setValue });
      useInput((_input, key) => key.name === "f1" && heard.push(`report ${value}`));
      if (data) use(data);
      const onChange = (next: string) => {
        const text = review(next);
        if (text !== null) delays[program.edits++ % delays.length](() => setValue(text));
      };
      const onSubmit = (text: string) => heard.push(`submit ${text}`);
      return <Editor {...props} {...{ ref, value, onChange, onSubmit }} autoFocus />;
    }
    const tree = (interruption?: string) => (
      <Suspense fallback="wait">
        <Field data={interruption === "suspend" ? new Promise(() => {}) : undefined} />
        <Dialog isOpen={interruption === "dialog"}>
          <Button label="OK" />
        </Dialog>
      </Suspense>
    );
    const app = render(tree(), { rows: 5, columns: 20 });

    for (const step of steps) {
      if ("burst" in step) {
        for (const key of step.burst) model.press(key);
        app.stdin.write(step.burst.map((key) => BYTES[key] ?? key).join(""));
      } else if ("set" in step) {
        const isNew = step.set !== model.text;
        const before = { text: model.text, caret: model.caret, anchor: model.anchor };
        model.set(step.set);
        flushSync(() => program.set(step.set));
        if (step.undoes && isNew) {
          Object.assign(model, before);
          app.stdin.write(BYTES.undo);
        }
      } else if ("insert" in step) {
        model.insert(step.insert);
        ref.current?.insert(step.insert);
      } else if ("click" in step) {
        // Only a text that surely is one row has its indexes at its columns.
        if (model.text.length > 6) continue;
        model.caret = model.anchor = Math.min(step.click, model.text.length);
        await app.click(0, step.click);
        // Elsewhere, so that the next click is not a double one.
        await app.click(4, 0);
      } else if ("columns" in step) {
        await app.resize(5, step.columns);
      } else {
        app.rerender(tree(step.interruption));
        await app.press("k");
        app.rerender(tree());
      }
      await app.settle();
      const { text, caret, anchor } = model;
      expect([program.value, heard]).toEqual([text, model.heard]);
      expect(ref.current?.selection).toEqual({
        start: Math.min(caret, anchor),
        end: Math.max(caret, anchor),
      });
      const { y, x } = app.cursor() ?? { y: -1, x: -1 };
      expect(app.cell(y, x).text).toBe(text[caret] ?? " ");
    }
    expect(app.frames.join()).not.toContain("7");
    app.unmount();
  });
  await fc.assert(property, { seed: 12, numRuns: Number(process.env.RUNS ?? 15) });
});
