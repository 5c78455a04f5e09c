import { StrictMode, Suspense, startTransition, use, useLayoutEffect, useState } from "react";
import { Text, useCursor, useInput, useTitle } from "react-curses";
import { cleanup, render, type TestInstance } from "react-curses/testing";
import { afterEach, expect, test } from "vitest";

afterEach(cleanup);

const NEVER = new Promise(() => {});

/** The title that was sent last, or undefined once the terminal's own is back. */
const titleOf = (app: TestInstance) =>
  [...app.stdout.writes.join("").matchAll(/\]2;(\w*)|\[23;2t/g)].at(-1)?.[1];

function Titled({ title, children = null }) {
  useTitle(title);
  return children;
}

test("a render that is never committed moves neither the cursor nor the title", async () => {
  function Caret({ x }) {
    const { setCursorPosition } = useCursor();
    setCursorPosition({ y: 0, x });
    useTitle(`x${x}`);
    useInput((input) => input === "m" && setCursorPosition({ y: 1, x: 0 }));
    return x > 1 ? use(NEVER) : <Text>{x}</Text>;
  }
  function App() {
    const [x, setX] = useState(1);
    useInput((input) => input === "t" && startTransition(() => setX(9)));
    return (
      <Suspense>
        <Caret x={x} />
      </Suspense>
    );
  }
  const app = render(<App />);
  await app.press("t");
  expect([app.cursor(), titleOf(app)]).toEqual([{ y: 0, x: 1 }, "x1"]);
  await app.press("m");
  expect(app.cursor()).toEqual({ y: 1, x: 0 });
});

test("a place that an effect gives the cursor outlasts renders that give none", () => {
  function Caret() {
    const { setCursorPosition } = useCursor();
    useLayoutEffect(() => setCursorPosition({ y: 2, x: 3 }), [setCursorPosition]);
    return null;
  }
  const app = render(<Caret />);
  app.rerender(<Caret />);
  expect(app.cursor()).toEqual({ y: 2, x: 3 });
});

test("the innermost title shows, and each that goes uncovers the one before", () => {
  const tree = (outer?: string, inner?: string) => (
    <StrictMode>
      {outer && <Titled title={outer}>{inner && <Titled title={inner} />}</Titled>}
    </StrictMode>
  );
  const app = render(tree("a", "in"));
  const titles = [titleOf(app)];
  for (const next of [tree("b", "in"), tree("b"), tree()]) {
    app.rerender(next);
    titles.push(titleOf(app));
  }
  expect(titles).toEqual(["in", "in", "b", undefined]);
});
