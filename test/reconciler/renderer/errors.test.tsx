import { Component, createElement, type ReactNode, useState } from "react";
import {
  Box,
  Column,
  HLine,
  Pad,
  render as renderApp,
  renderToString,
  Text,
  useApp,
  useInput,
  Window,
} from "react-curses";
import { cleanup, render } from "react-curses/testing";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { checkReactVersion } from "../../../src/reconciler/renderer/reconciler.js";
import { renderOnEmulator } from "../../support/app.js";
import { Emulator } from "../../support/emulator.js";

beforeEach(() => void vi.spyOn(console, "error").mockImplementation(() => {}));
afterEach(() => {
  cleanup();
  vi.restoreAllMocks();
});

class Boundary extends Component<{ children: ReactNode }, { error?: Error }> {
  override state: { error?: Error } = {};
  static getDerivedStateFromError = (error: Error) => ({ error });
  override render() {
    return this.state.error ? <Text>caught {this.state.error.message}</Text> : this.props.children;
  }
}

const fail = (): never => {
  throw new Error("boom");
};

const BAD_PROPS = [
  ["Box", Box, "width", Number.NaN],
  ["Box", Box, "height", -1],
  ["Box", Box, "borderStyle", "wavy"],
  ["Box", Box, "padding", "1"],
  ["Text", Text, "color", "reddish"],
  ["Text", Text, "backgroundColor", "#12"],
  ["Text", Text, "onClick", "go"],
  ["Window", Window, "y", "top"],
  ["Pad", Pad, "scrollY", Number.NaN],
  ["Pad", Pad, "contentHeight", 1e12],
  ["HLine", HLine, "ch", "日"],
] as const;

test.each(BAD_PROPS.map((row) => ({ name: row[0], type: row[1], prop: row[2], value: row[3] })))(
  "<$name $prop=$value> is an error that a boundary catches, on mount or on update",
  ({ name, type, prop, value }) => {
    const tree = (props: object) => (
      <>
        <Boundary>{createElement(type as never, props)}</Boundary>rest
      </>
    );
    const message = new RegExp(`^caught <${name}> .* ${prop} prop.*\nrest$`);
    const options = { columns: 300 };
    expect(render(tree({ [prop]: value }), options).lastFrame()).toMatch(message);
    const app = render(tree({}), options);
    app.rerender(tree({ [prop]: value }));
    expect(app.lastFrame()).toMatch(message);
  },
);

test.each([
  [
    <Text key="box">
      <Box />
    </Text>,
    "<Text> cannot take a <Box>",
  ],
  [createElement(HLine as never, {}, "a"), "<HLine> cannot take children"],
  [createElement("div"), "<div> is not an element"],
  [<Window key="draw" height={1} draw={fail} />, "boom"],
  [<Text key="long">{"a".repeat(10_000_001)}</Text>, "the limit is 10000000"],
])("a boundary catches a bad tree: %#", (node, message) => {
  expect(render(<Boundary>{node}</Boundary>, { columns: 300 }).lastFrame()).toContain(message);
});

test.each([
  [Column, 500],
  [Window, 125],
  [Pad, 125],
] as const)(
  "a tree may be 500 elements deep, and a deeper one gets a clear error: %#",
  (Type, limit) => {
    const nest = (depth: number) =>
      Array.from({ length: depth }).reduce<ReactNode>((inner) => <Type>{inner}</Type>, "a");
    expect(renderToString(nest(limit))).toBe("a");
    expect(() => renderToString(nest(limit + 1))).toThrow("nested more than 500 elements deep");
    expect(() => renderToString(nest(5000))).toThrow("nested more than 500 elements deep");
  },
);

test("an uncaught error ends the app, hands the terminal back and carries its component stack", async () => {
  const Broken = () => fail();
  const Screenful = () => (
    <Box>
      <Broken />
    </Box>
  );
  const { waitUntilExit, emulator } = renderOnEmulator(<Screenful />);
  await expect(waitUntilExit()).rejects.toHaveProperty(
    "stack",
    expect.stringMatching(/boom.*In the components:.*Broken.*Screenful/s),
  );
  await emulator.settled();
  expect([emulator.xterm.buffer.active.type, emulator.stdin.isRaw]).toEqual(["normal", false]);
});

test("so does a throw in a handler", async () => {
  function App() {
    useInput(fail);
    return null;
  }
  const { waitUntilExit, emulator } = renderOnEmulator(<App />);
  emulator.stdin.write("a");
  await expect(waitUntilExit()).rejects.toThrow("boom");
});

test("an error that nobody waits for is printed, and leaves the process's other apps running", async () => {
  renderOnEmulator(createElement(fail));
  await vi.waitFor(() => expect(console.error).toHaveBeenCalledWith(new Error("boom")));
});

test("exit rejects with an error and resolves with anything else", async () => {
  function App({ result }: { result: unknown }) {
    const { exit } = useApp();
    useInput(() => exit(result));
    return null;
  }
  const [good, bad] = [42, new Error("no")].map((result) =>
    renderOnEmulator(<App result={result} />),
  );
  for (const { emulator } of [good, bad]) emulator.stdin.write("q");
  await Promise.all([
    expect(good.waitUntilExit()).resolves.toBe(42),
    expect(bad.waitUntilExit()).rejects.toThrow("no"),
  ]);
});

test("a layout that never settles is an error, not a hang", () => {
  function Restless() {
    const [height, setHeight] = useState(1);
    return <Column height={height} onLayout={() => setHeight(3 - height)} />;
  }
  expect(() => render(<Restless />)).toThrow("never settles");
});

test.each([{ maxFps: 0 }, { maxFps: Number.NaN }, { window: null }, { stdin: 5 }, { onFrame: 1 }])(
  "render refuses %j before it touches the terminal",
  (options) => {
    const { stdout, writes } = new Emulator();
    expect(() => renderApp(null, { stdout, ...options } as never)).toThrow(
      `${Object.keys(options)} option`,
    );
    expect(writes).toEqual([]);
  },
);

test("an unsupported React is named, with the one that is needed", () => {
  expect(() => checkReactVersion("18.3.1")).toThrow(
    /needs React \^19\.\d+\.\d+, but found React 18\.3\.1/,
  );
});
