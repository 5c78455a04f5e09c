import { createRef } from "react";
import { Box, HLine, Pad, VLine, Window } from "react-curses";
import type { WINDOW } from "react-curses/curses";
import { cleanup, render } from "react-curses/testing";
import { afterEach, expect, test, vi } from "vitest";

const calls = vi.hoisted((): { name: string; args: unknown[] }[] => []);

// The React layer has no other way into the core. host.test.ts shows that these are the public functions.
vi.mock("../../../src/curses/host.js", async (load) => {
  const host = await load<Record<string, unknown>>();
  const watched = (name: string, call: (...args: unknown[]) => unknown) => {
    return (...args: unknown[]) => {
      calls.push({ name, args });
      return call(...args);
    };
  };
  return Object.fromEntries(
    Object.entries(host).map(([name, value]) => [
      name,
      typeof value === "function" ? watched(name, value as () => unknown) : value,
    ]),
  );
});

afterEach(cleanup);

function callsDuring(action: () => unknown) {
  calls.length = 0;
  action();
  return [...calls];
}

const refs = { low: createRef<WINDOW>(), pad: createRef<WINDOW>(), top: createRef<WINDOW>() };

function tree({ low = "low", pad = "pad", top = "top", y = 6, width = 8 } = {}) {
  return (
    <>
      <Window ref={refs.top} y={y} x={20} width={width} height={1} zIndex={1}>
        {top}
      </Window>
      <Window ref={refs.low} height={5} width={12}>
        <Box>
          {low}
          <HLine />
          <VLine length={1} />
        </Box>
      </Window>
      <Pad ref={refs.pad} height={2} width={12}>
        <Window derived height={1} />
        {pad}
      </Pad>
    </>
  );
}

/** The refreshes and updates among `made`, each with the name of its window. */
function frameOf(made: typeof calls) {
  const nameOf = (win: unknown) => Object.entries(refs).find(([, ref]) => ref.current === win)?.[0];
  return made
    .filter(({ name }) => /refresh|doupdate/.test(name))
    .map(({ name, args }) => (args.length > 0 ? `${name} ${nameOf(args[0]) ?? "root"}` : name));
}

test("the elements are curses calls, and their commit ends in one batch and one doupdate", () => {
  const made = callsDuring(() => render(tree()));
  expect(made.map(({ name }) => name)).toEqual(
    expect.arrayContaining([
      "newwin",
      "derwin",
      "newpad",
      "wborder_rect",
      "whline_set",
      "wvline_set",
    ]),
  );
  expect(frameOf(made)).toEqual([
    "wnoutrefresh root",
    "wnoutrefresh low",
    "pnoutrefresh pad",
    "wnoutrefresh top",
    "doupdate",
  ]);
});

test.each([
  [{ low: "new" }, ["wnoutrefresh low", "doupdate"]],
  [{ pad: "new" }, ["pnoutrefresh pad", "doupdate"]],
  [{ top: "new", low: "new" }, ["wnoutrefresh low", "wnoutrefresh top", "doupdate"]],
])("a commit refreshes only the windows that changed, from the bottom up: %o", (change, frame) => {
  const app = render(tree());
  expect(frameOf(callsDuring(() => app.rerender(tree(change))))).toEqual(frame);
});

test("a window is moved with mvwin, sized with wresize and removed with delwin", () => {
  const app = render(tree());
  const win = refs.top.current;
  const callsOn = (node: React.ReactNode) =>
    callsDuring(() => app.rerender(node))
      .filter(({ args }) => args[0] === win)
      .map(({ name, args }) => `${name}(${args.slice(1)})`);
  expect(callsOn(tree({ y: 8 }))).toContain("mvwin(8,20)");
  expect(callsOn(tree({ y: 8, width: 4 }))).toContain("wresize(1,4)");
  expect(callsOn(null)).toContain("delwin()");
});
