import { createRequire } from "node:module";
import { type ReactNode, version } from "react";
import { renderToString, Text } from "react-curses";
import { beforeEach, expect, onTestFinished, test, vi } from "vitest";

function loadAnotherReact(): typeof import("react") {
  const require = createRequire(import.meta.url);
  const cached = Object.entries(require.cache).filter(([path]) =>
    /node_modules.react\b[^-]/.test(path),
  );
  for (const [path] of cached) delete require.cache[path];
  onTestFinished(() => void Object.assign(require.cache, Object.fromEntries(cached)));
  return require("react");
}

beforeEach(() => {
  const spy = vi.spyOn(console, "error").mockImplementation(() => {});
  return () => spy.mockRestore();
});

test("a hook from a second copy of React is explained in one line", () => {
  const other = loadAnotherReact();
  const App = () => <Text>{other.useState("hello")[0]}</Text>;
  expect(() => renderToString(<App />)).toThrow(
    new RegExp(`^Two copies of React .* ${version}, .* useState from .*node_modules/react\\. .*$`),
  );
});

test("so is an element from React 18", () => {
  const element = { $$typeof: Symbol.for("react.element"), type: Text, key: null, props: {} };
  expect(() => renderToString(element as ReactNode)).toThrow(/^Two copies of React .* older copy/);
});

test("a program's own null is left as it is", () => {
  const App = ({ store }: { store: { useCart(): string } }) => <Text>{store.useCart()}</Text>;
  expect(() => renderToString(<App store={null as never} />)).toThrow(TypeError);
});
