import { Text, useClipboard, useInput } from "react-curses";
import { cleanup, clipboard, render } from "react-curses/testing";
import { afterEach, expect, test, vi } from "vitest";
import { renderOnEmulator } from "../../support/app.js";

afterEach(() => {
  cleanup();
  vi.restoreAllMocks();
});

function Copier({ text }: { text: string }) {
  const { copy } = useClipboard();
  useInput(() => copy(text));
  return <Text>ready</Text>;
}

const DESKTOP = { TERM: "xterm-256color", DISPLAY: ":0", WAYLAND_DISPLAY: "w", TMUX: "t" };
const spyOnSpawn = () =>
  vi.spyOn(process.getBuiltinModule("node:child_process"), "spawn").mockImplementation(() => {
    throw new Error("No tool may run.");
  });

test("the harness keeps the text last copied, for each app and for all", async () => {
  const [first, second] = [render(<Copier text="one" />), render(<Copier text="two" />)];
  expect([first.clipboard(), clipboard()]).toEqual(["", ""]);
  await second.press("y");
  await first.press("y");
  expect([first.clipboard(), second.clipboard(), clipboard()]).toEqual(["one", "two", "one"]);
  cleanup();
  expect(clipboard()).toBe("");
});

test("the harness runs no tool of the machine, whatever its environment says", async () => {
  const spawn = spyOnSpawn();
  const app = render(<Copier text="secret" />, { env: DESKTOP });
  await app.press("y");
  expect(app.clipboard()).toBe("secret");
  expect(spawn).not.toHaveBeenCalled();
});

test("on another stream the text goes as OSC 52 alone, and commands nothing", async () => {
  const spawn = spyOnSpawn();
  const text = "日本\tone\r\ntwo \x07\x1b[2J\x1b]2;title\x07";
  const { emulator } = renderOnEmulator(<Copier text={text} />, { env: DESKTOP });
  const heard: string[] = [];
  emulator.xterm.parser.registerOscHandler(52, (data) => heard.push(data) > 0);
  emulator.stdin.write("y");
  await vi.waitFor(() => expect(heard).toEqual([`c;${Buffer.from(text).toString("base64")}`]));
  await emulator.settled();
  expect(emulator.lines()).toEqual(["ready"]);
  expect(spawn).not.toHaveBeenCalled();
});

test.for(["linux", "vt100"])("%s, which would print the sequence, is not sent it", async (TERM) => {
  const app = render(<Copier text="one" />, { env: { TERM } });
  const before = app.bytesWritten();
  await app.press("y");
  expect([app.bytesWritten(), app.clipboard()]).toEqual([before, "one"]);
});

test("what is not a string is refused", async () => {
  const app = render(<Copier text={undefined as never} />);
  await expect(app.press("y")).rejects.toThrow("copy() needs a string.");
});
