import fc from "fast-check";
import { Activity, StrictMode, Suspense, startTransition, use, useState } from "react";
import { Column, Row, Text, useFocus, useFocusManager, useInput, Window } from "react-curses";
import { cleanup, render } from "react-curses/testing";
import { expect, test } from "vitest";

const NEVER = new Promise(() => {});
const Waiting = () => use(NEVER);

interface Stop {
  name: string;
  isElement: boolean;
  autoFocus: boolean;
  state: "ready" | "disabled" | "suspended" | "hidden";
  /** 0 for the page, and 1 for the dialog. */
  layer: number;
}

/** The rules of the manual, on a plain list of stops. */
class Model {
  stops: Stop[] = [];
  hasDialog = false;
  /** Whose the focus is, even while it cannot be used. */
  holder: Stop | undefined;
  private holders: Stop[] = [];
  private readonly waiting = new Set<Stop>();

  get inReach() {
    return this.stops.filter(({ layer }) => layer === Number(this.hasDialog));
  }

  get usable() {
    return this.inReach.filter(({ state }) => state === "ready");
  }

  get focused() {
    return this.usable.find((stop) => stop === this.holder);
  }

  give(stop: Stop | undefined) {
    if (stop !== this.holder && this.holder?.state === "hidden") this.waiting.add(this.holder);
    this.holder = stop;
    if (stop === undefined) return;
    this.waiting.delete(stop);
    this.holders.push(stop);
  }

  tab(direction: number) {
    const order = direction > 0 ? this.inReach : this.inReach.toReversed();
    const ahead = [...order.slice(order.indexOf(this.holder) + 1), ...order];
    this.give(ahead.find(({ state }) => state === "ready") ?? this.holder);
  }

  add(stop: Stop, at: number) {
    this.stops.splice(at, 0, stop);
    if (stop.autoFocus && this.usable.includes(stop)) this.give(stop);
    else if (stop.autoFocus) this.waiting.add(stop);
    this.settle();
  }

  remove(stop: Stop) {
    this.stops = this.stops.filter((each) => each !== stop);
    if (stop !== this.holder) return;
    const earlier = this.holders.filter((each) => this.inReach.includes(each));
    const live = earlier.findLast(({ state }) => state === "ready" || state === "suspended");
    this.give(live ?? (this.hasDialog ? undefined : earlier.at(-1)));
    this.settle();
  }

  toggleDialog(stop: Stop) {
    this.hasDialog = !this.hasDialog;
    this.stops = this.stops.filter(({ layer }) => layer === 0);
    this.give(this.holders.findLast((each) => this.inReach.includes(each)));
    if (this.hasDialog) this.add({ ...stop, layer: 1 }, this.stops.length);
    this.settle();
  }

  /** A stop that was waiting takes the focus only if that is free when its chance comes. */
  settle() {
    const ready = this.usable.filter((stop) => this.waiting.delete(stop));
    if (this.focused || this.holder?.state === "suspended") return;
    if (this.holder && ready.length > 0) this.waiting.add(this.holder);
    this.give(ready[0] ?? this.holder ?? (this.hasDialog ? this.usable[0] : undefined));
  }
}

function HookStop({ name, autoFocus, state, onKey }) {
  const { isFocused } = useFocus({ id: name, autoFocus, isActive: state !== "disabled" });
  return <Text onKey={() => isFocused && onKey()}>{isFocused ? `>${name}` : name}</Text>;
}

function ElementStop({ name, autoFocus, state, onKey }) {
  const [isFocused, setFocused] = useState(false);
  return (
    <Text
      focusable={state !== "disabled"}
      autoFocus={autoFocus}
      onFocus={() => setFocused(true)}
      onBlur={() => setFocused(false)}
      onKey={() => isFocused && onKey()}
    >
      {isFocused ? `>${name}` : name}
    </Text>
  );
}

const aStop = fc.record({
  isElement: fc.boolean(),
  autoFocus: fc.boolean(),
  state: fc.constantFrom("ready", "ready", "ready", "disabled", "hidden"),
});
const aStep = fc.record({
  type: fc.constantFrom(
    ..."add add add remove move state state state tab shift+tab click call dialog".split(" "),
  ),
  at: fc.nat(9),
  stop: aStop,
  state: fc.constantFrom("ready", "ready", "ready", "disabled", "suspended", "hidden"),
  isTransition: fc.boolean(),
});

async function agrees(steps) {
  const model = new Model();
  const seen = { keys: [], isWithin: false, show: null, manager: null };
  const snapshot = () => ({ stops: structuredClone(model.stops), hasDialog: model.hasDialog });
  function App() {
    const [{ stops, hasDialog }, show] = useState(snapshot);
    Object.assign(seen, { show, manager: useFocusManager() });
    useInput(() => void seen.keys.push("page"));
    const layer = (wanted: number) =>
      stops
        .filter((stop) => stop.layer === wanted)
        .map((stop) => {
          const Kind = stop.isElement ? ElementStop : HookStop;
          return (
            <Suspense key={stop.name}>
              <Activity mode={stop.state === "hidden" ? "hidden" : "visible"}>
                <Kind {...stop} onKey={() => void seen.keys.push(stop.name)} />
              </Activity>
              {stop.state === "suspended" && <Waiting />}
            </Suspense>
          );
        });
    return (
      <Column>
        <Row gap={1} onFocusWithin={(isWithin) => Object.assign(seen, { isWithin })}>
          {layer(0)}
        </Row>
        {hasDialog && (
          <Window y={1} x={0} trapFocus="modal" flexDirection="row" gap={1}>
            {layer(1)}
          </Window>
        )}
      </Column>
    );
  }
  const app = render(
    <StrictMode>
      <App />
    </StrictMode>,
    { rows: 2, columns: 130, mouse: true },
  );

  for (const [count, { type, at, state, ...step }] of steps.entries()) {
    const picked = model.stops[at % model.stops.length];
    const stop = { ...step.stop, name: `s${count + 10}`, layer: model.hasDialog ? at % 2 : 0 };
    if (type === "add") model.add(stop, at);
    else if (type === "dialog") model.toggleDialog(stop);
    else if (type.endsWith("tab")) {
      await app.press(type);
      model.tab(type === "tab" ? 1 : -1);
    } else if (picked === undefined) continue;
    else if (type === "remove") model.remove(picked);
    else if (type === "move")
      model.stops = [picked, ...model.stops.filter((each) => each !== picked)];
    else if (type === "state") {
      picked.state = state;
      model.settle();
    } else {
      const isClick = picked.isElement || type === "click";
      if (!isClick) seen.manager.focus(picked.name);
      else if (app.find(picked.name)) await app.click(picked.name);
      if (model.usable.includes(picked)) model.give(picked);
    }
    // A transition that suspends is never committed.
    if (step.isTransition && model.stops.every((each) => each.state !== "suspended"))
      startTransition(() => seen.show(snapshot()));
    else seen.show(snapshot());
    await app.settle();

    const name = model.focused?.name;
    seen.keys = [];
    await app.press("x");
    expect(app.lastFrame().match(/>\w+/g)).toEqual(name ? [`>${name}`] : null);
    expect(seen.keys).toEqual([name, !model.hasDialog && "page"].filter(Boolean));
    expect(seen.isWithin).toBe(model.focused?.layer === 0);
  }
}

test("the focus, and where keys go, agree with a plain model", async () => {
  const someSteps = fc.array(aStep, { minLength: 5, maxLength: 30, size: "max" });
  await fc.assert(fc.asyncProperty(someSteps, agrees).afterEach(cleanup), {
    seed: 12,
    numRuns: Number(process.env.MODEL_RUNS ?? 25),
  });
});
