import { renderToString, Text, useCapabilities, useColorScheme, useInput } from "react-curses";
import { cleanup, render } from "react-curses/testing";
import { afterEach, describe, expect, test } from "vitest";
import { mount } from "../app/mount.js";

afterEach(cleanup);

function Report() {
  const { hasUnicode, isInteractive } = useCapabilities();
  return <Text>{`unicode ${hasUnicode}, interactive ${isInteractive}`}</Text>;
}

test("useCapabilities follows the locale and the kind of output", () => {
  const env = { LC_ALL: "en_GB.ISO-8859-1" };
  expect(render(<Report />).lastFrame()).toBe("unicode true, interactive true");
  expect(render(<Report />, { env }).lastFrame()).toBe("unicode false, interactive true");
  expect(renderToString(<Report />)).toBe("unicode true, interactive false");
});

describe("hasKeyModifiers", () => {
  const Hint = () => <Text>{useCapabilities().hasKeyModifiers ? "shift+enter" : "ctrl+j"}</Text>;

  test("follows the terminal's answer", async () => {
    const { shown, type } = mount(<Hint />);
    expect(await shown()).toEqual(["ctrl+j"]);
    expect(await type("\x1b[?0u\x1b[?62c")).toEqual(["shift+enter"]);
  });

  test("is set by the harness", () => {
    expect(render(<Hint />).lastFrame()).toBe("ctrl+j");
    expect(render(<Hint />, { hasKeyModifiers: true }).lastFrame()).toBe("shift+enter");
  });
});

describe("useColorScheme", () => {
  const Scheme = () => <Text>{String(useColorScheme())}</Text>;
  const ASKED = /\x1b\]11;\?/g;

  test.each([
    ["rgb:ffff/ffff/dddd\x1b\\", "light"],
    ["rgb:00/2b/36\x07", "dark"],
    ["rgb:0000/0000/ffff\x07", "dark"],
    ["rgba:e/e/e/0\x07", "light"],
    ["rgb:nonsense\x07", "undefined"],
  ])("reads a background of %j as %s", async (color, scheme) => {
    expect(await mount(<Scheme />).type(`\x1b]11;${color}`)).toEqual([scheme]);
  });

  test("asks with the first frame, and again only when the terminal reports a change", async () => {
    const { app, emulator, type } = mount(<Scheme />);
    const sent = () => emulator.writes.join("");
    expect(emulator.writes[0].match(ASKED)).toHaveLength(1);
    expect(await type("\x1b]11;rgb:0/0/0\x07\x1b[?62c")).toEqual(["dark"]);
    expect(sent().match(ASKED)).toHaveLength(1);
    expect(await type("\x1b[?997;2n")).toEqual(["dark"]);
    expect(sent().match(ASKED)).toHaveLength(2);
    expect(await type("\x1b]11;rgb:f/f/f\x07")).toEqual(["light"]);
    app.unmount();
    expect(sent().match(/\[\?2031[hl]/g)).toEqual(["[?2031h", "[?2031l"]);
  });

  test("asks nothing until it is used, or of a terminal that would print the question", async () => {
    const { app, emulator, shown } = mount(<Text>plain</Text>);
    expect(emulator.writes.join("")).not.toMatch(ASKED);
    app.rerender(<Scheme />);
    await shown();
    expect(emulator.writes.join("")).toMatch(ASKED);
    const old = mount(<Scheme />, { env: { TERM: "vt100" } });
    expect(old.emulator.writes.join("")).not.toMatch(ASKED);
  });

  test.each([
    ["0;default;15", "light"],
    ["15;0", "dark"],
    ["default;default", "undefined"],
  ])("starts from a COLORFGBG of %s as %s", (COLORFGBG, scheme) => {
    expect(render(<Scheme />, { env: { COLORFGBG } }).lastFrame()).toBe(scheme);
  });

  test("is set by the harness", async () => {
    const app = render(<Scheme />, { colorScheme: "light" });
    expect(app.frames).toEqual(["light"]);
    await app.setColorScheme("dark");
    expect(app.lastFrame()).toBe("dark");
    await expect(app.setColorScheme("dim" as "dark")).rejects.toThrow('"light" or "dark"');
  });
});

describe("keys that depend on the terminal's modes", () => {
  function heard(env?: { TERM: string }) {
    const names: string[] = [];
    function Keys() {
      useInput((_, key) => void names.push(key.name));
      return null;
    }
    return { names, ...mount(<Keys />, env && { env }) };
  }

  test("the keypad mode is on while an app reads keys, since st sends no Delete without it", async () => {
    const { app, emulator, shown } = heard({ TERM: "st-256color" });
    await shown();
    expect(emulator.xterm.modes.applicationKeypadMode).toBe(true);
    app.unmount();
    await shown();
    expect(emulator.xterm.modes.applicationKeypadMode).toBe(false);
  });

  test.each([
    ["st-256color", ["up", "home", "delete"]],
    ["rxvt-unicode-256color", ["up", "home", "delete"]],
    ["xterm-256color", ["8", "7", "."]],
  ])("in that mode, the keypad of %s gives %j", async (TERM, expected) => {
    const { names, type } = heard({ TERM });
    await type("\x1bOx\x1bOw\x1bOn");
    expect(names).toEqual(expected);
  });

  test("under the kitty protocol, F3 with a lock key on is no cursor report", async () => {
    const { names, type } = heard();
    await type("\x1b[?0u\x1b[?62c");
    await type("\x1b[1;65R\x1b[1;129R");
    expect(names).toEqual(["f3", "f3"]);
  });
});
