import { type Key, matchKey, normalizeKeyName, useInput } from "react-curses";
import { cleanup, render } from "react-curses/testing";
import { afterEach, expect, test } from "vitest";

afterEach(cleanup);

function keyOf(bytes: string): Key {
  const keys: Key[] = [];
  function App() {
    useInput((_input, key) => keys.push(key));
    return null;
  }
  render(<App />).stdin.write(bytes);
  expect(keys).toHaveLength(1);
  return keys[0];
}

test.each(["a", "日", "\r", "\n", "\x1b[A", "\x1bOA", "\x1bé", "\x1b[13;2u"])(
  "key.sequence is %j as it was sent",
  (bytes) => expect(keyOf(bytes).sequence).toBe(bytes),
);

test.each([
  ["G", "shift+g"],
  ["Ctrl+C", "ctrl+c"],
  ["shift+meta+Return", "alt+shift+enter"],
  ["cmd++", "super++"],
  ["F12", "f12"],
  ["f0", undefined],
  ["hyper+a", undefined],
  ["gg", undefined],
  ["", undefined],
])("the name %j is %j", (name, normal) => expect(normalizeKeyName(name)).toBe(normal));

test.each([
  ["g", "G g", "g"],
  ["G", "g G", "G"],
  ["\n", "enter ctrl+j", "ctrl+j"],
  ["\n", "enter", "enter"],
  ["\r", "ctrl+j shift+enter", undefined],
  ["\x1b[47:63;2u", "/ ?", "?"],
  ["\x1b[Z", "tab", undefined],
])("%j among %s matches %s", (bytes, names, match) => {
  expect(matchKey(keyOf(bytes), names.split(" "))).toBe(match);
});
