import { Text } from "react-curses";
import { cleanup, render } from "react-curses/testing";
import { afterEach, expect, test } from "vitest";

afterEach(cleanup);

test("a keyed move repaints what covers what, though no rectangle changes", () => {
  const stack = (...names: string[]) =>
    names.map((name) => (
      <Text key={name} position="absolute">
        {name}
      </Text>
    ));
  const app = render(stack("a", "b"));
  app.rerender(stack("b", "a"));
  expect(app.lastFrame()).toBe("a");
});
