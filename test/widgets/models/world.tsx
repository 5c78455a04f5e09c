import fc from "fast-check";
import { Activity, type ReactNode, StrictMode, Suspense, use } from "react";
import { cleanup, render, type TestInstance } from "react-curses/testing";
import { Button, Dialog } from "react-curses/widgets";

const NEVER = new Promise(() => {});
const Waiting = () => use(NEVER);

export const NAMES = [..."abcdefghijkl"];
const aName = fc.constantFrom(...NAMES);
export const someNames = fc.shuffledSubarray(NAMES);

/** A change of the data, perhaps made while the widget is out of the user's reach. */
export const aChange = fc.record({
  type: fc.constant("change"),
  edit: fc.oneof(
    fc.record({ put: aName, at: fc.nat(12) }),
    fc.record({ drop: fc.nat(12) }),
    fc.record({ set: someNames }),
  ),
  behind: fc.constantFrom(null, null, null, "suspense", "activity", "dialog"),
});
export const aResize = fc.record({
  type: fc.constant("resize"),
  rows: fc.integer({ min: 3, max: 9 }),
});
export const aClick = fc.record({ type: fc.constant("click"), at: fc.nat(12) });
export const aKey = (...names: string[]) =>
  fc.record({ type: fc.constant("key"), name: fc.constantFrom(...names) });

/** An insert, a move, a removal, or a whole new list. */
export function edited(names: string[], edit): string[] {
  if (edit.set) return edit.set;
  if (edit.put) return names.filter((name) => name !== edit.put).toSpliced(edit.at, 0, edit.put);
  return names.toSpliced(edit.drop % names.length, 1);
}

/** Shows one widget in strict mode, among the things that an app may put in its way. */
export class World {
  readonly app: TestInstance;

  constructor(
    private readonly widget: () => ReactNode,
    rows: number,
  ) {
    this.app = render(this.tree(null), { rows, columns: 70 });
  }

  /** Runs `change` and shows its result. Keys that are typed meanwhile must not reach the widget. */
  async update(change: () => void, behind: string | null) {
    if (behind !== null) {
      this.app.rerender(this.tree(behind));
      await this.app.press("down", "space");
    }
    change();
    if (behind !== null) this.app.rerender(this.tree(behind));
    this.app.rerender(this.tree(null));
    await this.app.settle();
  }

  private tree(behind: string | null) {
    return (
      <StrictMode>
        <Suspense fallback="wait">
          <Activity mode={behind === "activity" ? "hidden" : "visible"}>{this.widget()}</Activity>
          {behind === "suspense" && <Waiting />}
        </Suspense>
        <Dialog isOpen={behind === "dialog"}>
          <Button label="OK" />
        </Dialog>
      </StrictMode>
    );
  }
}

/** Plays random steps on random names. `MODEL_RUNS=1000` makes a long search of it. */
export async function play<Step>(
  steps: fc.Arbitrary<Step>[],
  numRuns: number,
  run: (names: string[], steps: Step[]) => Promise<void>,
) {
  const someSteps = fc.array(fc.oneof(...steps), { maxLength: 24, size: "max" });
  await fc.assert(fc.asyncProperty(someNames, someSteps, run).afterEach(cleanup), {
    seed: 12,
    numRuns: Number(process.env.MODEL_RUNS ?? numRuns),
  });
}
