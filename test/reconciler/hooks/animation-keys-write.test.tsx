import { type Animation, type AnimationOptions, Text, useAnimation, useInput } from "react-curses";
import { render } from "react-curses/testing";
import { expect, onTestFinished, test, vi } from "vitest";
import { mountInline } from "../inline/mount.js";

test("animations share a timer, stand still while inactive, and start again from 0", async () => {
  vi.useFakeTimers({ toFake: ["setInterval", "clearInterval", "performance"] });
  onTestFinished(() => void vi.useRealTimers());
  const seen: Record<string, Animation> = {};
  function Moving({ name, ...options }: AnimationOptions & { name: string }) {
    seen[name] = useAnimation(options);
    return <Text>{seen[name].frame}</Text>;
  }
  const both = (isActive: boolean) => (
    <>
      <Moving name="slow" />
      <Moving name="fast" interval={30} isActive={isActive} />
    </>
  );
  const app = await render(both(true));
  const after = async (milliseconds: number, isActive: boolean) => {
    vi.advanceTimersByTime(milliseconds);
    await app.rerender(both(isActive));
    return app.lastFrame();
  };
  expect(vi.getTimerCount()).toBe(1);
  expect(await after(100, true)).toBe("1\n3");
  expect(seen.fast).toMatchObject({ time: 90, delta: 30 });
  await after(0, false);
  expect(await after(100, false)).toBe("2\n3");
  seen.slow.reset();
  expect(await after(0, true)).toBe("0\n0");
  await app.rerender(null);
  expect(vi.getTimerCount()).toBe(0);
});

test("only a useInput that asks hears releases, and all see kitty's other fields", async () => {
  const [plain, all] = [vi.fn(), vi.fn()];
  function Keys() {
    useInput((_, key) => void plain(key.eventType, key.capsLock));
    useInput((input, key) => void all(input, key.eventType), { releases: true });
    return null;
  }
  const app = mountInline(<Keys />);
  app.screen.terminal.handleReply("\x1b[?0u");
  app.screen.keyboard.feed("a\x1b[97;65:2u\x1b[97;1:3u");
  expect(plain.mock.calls).toEqual([
    ["press", false],
    ["repeat", true],
  ]);
  expect(all.mock.calls).toEqual([
    ["a", "press"],
    ["A", "repeat"],
    ["a", "release"],
  ]);
});

test("write prints text above the frame, and sends a command as it is", async () => {
  const app = mountInline(<Text>frame</Text>);
  app.controls.write("text\n");
  expect(await app.transcript()).toEqual(["text", "frame"]);
  app.controls.write("\x1b[2J\x1b[Hcleared\n");
  expect(await app.shown()).toEqual(["cleared", "frame"]);
});
