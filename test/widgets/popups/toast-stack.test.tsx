import { Text } from "react-curses";
import { render, type TestOptions } from "react-curses/testing";
import { type ShowToast, ThemeProvider, useTheme, useToast } from "react-curses/widgets";
import { afterEach, expect, test, vi } from "vitest";
import { numbered, rowsOf } from "../support.js";

afterEach(() => void vi.useRealTimers());

function mount(options: TestOptions = {}) {
  let toast = undefined as unknown as ShowToast;
  function Caller() {
    toast = useToast();
    return null;
  }
  const themed = (accent: "cyan" | "blue") => (
    <ThemeProvider theme={{ accent, success: "green", warning: "yellow", error: "red" }}>
      <Caller />
    </ThemeProvider>
  );
  return { app: render(themed("cyan"), options), toast, themed };
}

test.each([
  [undefined, "│ a │", "cyan", "status: a"],
  ["success", "│ ✓ a │", "green", "status: (success) a"],
  ["warning", "│ ! a │", "yellow", "alert: (warning) a"],
  ["error", "│ ✗ a │", "red", "alert: (error) a"],
] as const)("of type %s, it is %j in %s", async (type, row, color, said) => {
  const [seen, heard] = [mount(), mount({ screenReader: true })];
  for (const { app, toast } of [seen, heard]) {
    toast("a", { type });
    await app.settle();
  }
  expect([rowsOf(seen.app)[1].trim(), seen.app.cell(0, 79).color]).toEqual([row, color]);
  expect(heard.app.spoken()).toEqual([said]);
});

test.each([
  [24, 5],
  [6, 2],
  [5, 1],
  [2, 1],
])("%d rows show the newest %d", async (rows, count) => {
  const { app, toast } = mount({ rows });
  for (const message of numbered(7)) toast(message);
  await app.press("x");
  expect(app.lastFrame().match(/╭/g)?.length).toBe(count);
});

test("a long message wraps at 48 columns", async () => {
  const { app, toast } = mount();
  toast("x".repeat(100));
  await app.settle();
  expect(app.find("╭")).toEqual({ y: 0, x: 32 });
});

test("an element in it has the theme that its caller has by then", async () => {
  const { app, toast, themed } = mount();
  const Accent = () => <Text>{useTheme().accent}</Text>;
  app.rerender(themed("blue"));
  toast(<Accent />);
  await app.settle();
  expect(rowsOf(app)[1].trim()).toBe("│ blue │");
});

test("the longest timer is still set, and is cleared with its toast", async () => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  const { app, toast } = mount();
  const dismiss = toast("a", { duration: 2 ** 31 - 1 });
  toast("b", { duration: 2 ** 31 });
  await app.settle();
  expect(vi.getTimerCount()).toBe(1);
  dismiss();
  await app.settle();
  expect(vi.getTimerCount()).toBe(0);
});

test.each([0, "5"])("a duration of %j is refused", (duration) => {
  expect(() => mount().toast("a", { duration: duration as number })).toThrow("duration prop");
});
