import {
  Activity,
  act,
  createRef,
  Fragment,
  StrictMode,
  Suspense,
  startTransition,
  use,
  useEffect,
  useState,
  useTransition,
  ViewTransition,
} from "react";
import {
  Box,
  createPortal,
  type ElementHandle,
  flushSync,
  Text,
  useCurses,
  useFocus,
  useInput,
  Window,
} from "react-curses";
import { mvwaddstr, type WINDOW, wrefresh } from "react-curses/curses";
import { cleanup, render } from "react-curses/testing";
import { afterEach, expect, test, vi } from "vitest";
import { renderOnEmulator, rows } from "../../support/app.js";

afterEach(() => {
  cleanup();
  vi.unstubAllGlobals();
});

function deferred() {
  let resolve = (_text: string) => {};
  const promise = new Promise<string>((given) => {
    resolve = given;
  });
  return { promise, resolve };
}

const Loaded = ({ from }: { from: Promise<string> }) => <Text>{use(from)}</Text>;

test("Suspense shows its fallback, hides what it had shown, floats too, and brings it back", async () => {
  const [first, second] = [deferred(), deferred()];
  const tree = (from: Promise<string>) => (
    <Suspense fallback="wait">
      bare
      <Window y={2} x={0}>
        float
      </Window>
      <Loaded from={from} />
    </Suspense>
  );
  const app = render(tree(first.promise));
  expect([app.lastFrame(), app.screen.windows.size]).toEqual(["wait", 3]);
  first.resolve("one");
  await app.waitFor(rows("bare", "one", "float"));
  app.rerender(tree(second.promise));
  expect(app.lastFrame()).toBe("wait");
  second.resolve("two");
  await app.waitFor(rows("bare", "two", "float"));
});

test("a transition keeps the old screen, and its abandoned render makes no window and draws nothing", async () => {
  const slow = deferred();
  const draw = vi.fn();
  function App() {
    const [isNext, setNext] = useState(false);
    const [isPending, start] = useTransition();
    useInput(() => start(() => setNext(true)));
    return (
      <Suspense fallback="wait">
        {isNext ? (
          <>
            <Window height={1} draw={draw} />
            <Loaded from={slow.promise} />
          </>
        ) : (
          `old ${isPending}`
        )}
      </Suspense>
    );
  }
  const app = render(<App />);
  await app.press("a");
  expect([app.lastFrame(), app.screen.windows.size, draw.mock.calls.length]).toEqual([
    "old true",
    3,
    0,
  ]);
  slow.resolve("new");
  await app.waitFor("new");
  expect(app.frames).not.toContain("wait");
});

test("Activity keeps state and a canvas while hidden, and takes no keys meanwhile", async () => {
  const ref = createRef<WINDOW>();
  function Counter() {
    const [count, setCount] = useState(0);
    useInput(() => setCount(count + 1));
    return (
      <>
        <Text>{count}</Text>
        <Window ref={ref} height={1} />
      </>
    );
  }
  const tree = (mode: "visible" | "hidden") => (
    <>
      <Activity mode={mode}>
        <Counter />
      </Activity>
      end
    </>
  );
  const app = render(tree("visible"));
  mvwaddstr(ref.current, 0, 0, "kept");
  wrefresh(ref.current);
  await app.press("a");
  app.rerender(tree("hidden"));
  await app.press("a");
  expect(app.lastFrame()).toBe("end");
  app.rerender(tree("visible"));
  expect(app.lastFrame()).toBe(rows("1", "kept", "end"));
});

test("under StrictMode a key is handled once, the focus lands, and one window is made", async () => {
  function App() {
    const [count, setCount] = useState(0);
    const { isFocused } = useFocus({ autoFocus: true });
    useInput(() => setCount((old) => old + 1));
    return <Window>{`${count} ${isFocused}`}</Window>;
  }
  const app = render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
  await app.press("a");
  expect([app.lastFrame(), app.screen.windows.size]).toEqual(["1 true", 4]);
});

test("keyed windows keep their cells through a reorder", () => {
  const wins = new Map<string, WINDOW | null>();
  const tree = (order: string) =>
    [...order].map((name) => (
      <Window key={name} height={1} ref={(win) => void wins.set(name, win)} />
    ));
  const app = render(tree("abc"));
  for (const [name, win] of wins) mvwaddstr(win, 0, 0, name);
  app.rerender(tree("cab"));
  expect(app.lastFrame()).toBe(rows("c", "a", "b"));
});

test("a ref's clean-up runs while its window is still alive", () => {
  const results: number[] = [];
  const app = render(
    <Window height={1} ref={(win) => () => void results.push(mvwaddstr(win, 0, 0, "a"))} />,
  );
  app.rerender(null);
  expect(results).toEqual([0]);
});

test("an element's ref gives its bounds", () => {
  const ref = createRef<ElementHandle>();
  render(
    <Box>
      <Text ref={ref} marginTop={1}>
        a
      </Text>
    </Box>,
    { columns: 10 },
  );
  expect(ref.current?.bounds()).toEqual({ y: 2, x: 1, height: 1, width: 8 });
});

test("a portal renders into another element, or into the root", () => {
  function App({ isOpen }: { isOpen: boolean }) {
    const [target, setTarget] = useState<ElementHandle | null>(null);
    const { stdscr } = useCurses();
    return (
      <>
        <Box ref={setTarget} />
        {isOpen && target && createPortal("in", target)}
        <Box borderStyle="none" display="none">
          {isOpen && createPortal(<Text>root</Text>, stdscr)}
        </Box>
      </>
    );
  }
  const app = render(<App isOpen={false} />, { columns: 4 });
  app.rerender(<App isOpen />);
  expect(app.lastFrame()).toBe(rows("┌──┐", "│in│", "└──┘", "root"));
  app.rerender(<App isOpen={false} />);
  expect(app.lastFrame()).toBe(rows("┌──┐", "└──┘"));
});

function withState() {
  const handle = { set: (_value: number) => {}, effects: [] as number[] };
  function App() {
    const [value, setValue] = useState(0);
    handle.set = setValue;
    useEffect(() => void handle.effects.push(value), [value]);
    return (
      <ViewTransition>
        {/* biome-ignore lint/complexity/noUselessFragments: its ref is what is tried */}
        <Fragment ref={() => {}}>
          <Text>{value}</Text>
          <Text />
        </Fragment>
      </ViewTransition>
    );
  }
  return { handle, ...renderOnEmulator(<App />) };
}

test("flushSync commits at once, and commits that follow each other make one frame", async () => {
  const { handle, emulator } = withState();
  for (const value of [1, 2, 3]) flushSync(() => handle.set(value));
  expect(handle.effects).toEqual([0, 1, 2, 3]);
  await emulator.settled();
  expect([emulator.lines(), emulator.writes.length]).toEqual([["3"], 2]);
});

test("act flushes updates and transitions, inside ViewTransition too", async () => {
  const { handle, emulator } = withState();
  vi.stubGlobal("IS_REACT_ACT_ENVIRONMENT", true);
  await act(async () => startTransition(() => handle.set(7)));
  vi.unstubAllGlobals();
  expect(emulator.writes.at(-1)).toContain("7");
});
