import { Static, Text, useApp } from "react-curses";
import { Image } from "react-curses/image";
import { expect, test } from "vitest";
import { renderOnEmulator } from "../support/app.js";
import { XTERM_ENV } from "../support/emulator.js";
import { GraphicsEmulator } from "../support/graphics-emulator.js";
import { pixelsOf } from "../support/pictures.js";
import { Scene, SQUARES, showScene } from "./scene.js";

const terminal = (version = "kitty(0.41.1)", replies = {}) =>
  new GraphicsEmulator(8, 12, { version, replies });
const WHOLE = ["top", "RGBY", "WKRG", "BYWK"];
const BLOCKS = ["top", "▀▀▀▀", "▀▀▀▀", "▀▀▀▀"];

test.for([
  ["kitty(0.28.0)", WHOLE],
  ["kitty(1.0.0)", WHOLE],
  ["ghostty 1.1.3", WHOLE],
  ["kitty(0.26.5)", BLOCKS],
  ["WezTerm 20240203", BLOCKS],
  ["tmux 3.5a", BLOCKS],
] as const)("in %s", async ([version, expected]) => {
  const emulator = terminal(version);
  await showScene(emulator);
  expect(emulator.view()).toEqual(expected);
  expect(emulator.writes.join("").includes("\x1b[16t")).toBe(expected === WHOLE);
});

test("half blocks stay if the size of a cell is kept back, or the user asks for them", async () => {
  const [silent, asked] = [terminal(undefined, { "\x1b[16t": "" }), terminal()];
  await showScene(silent);
  await showScene(asked, { env: { ...XTERM_ENV, PICTURES: "blocks" } });
  expect([silent.view(), asked.view()]).toEqual([BLOCKS, BLOCKS]);
});

test("it is sent once, however it is scrolled or covered, and deleted when it goes", async () => {
  const emulator = terminal();
  const { change } = await showScene(emulator);
  for (const [props, view] of [
    [{ scrollY: 2, scrollX: 1 }, ["KRG", "YWK", "nd"]],
    [{ cover: { y: 2, x: 1 } }, ["top", "RGBY", "WoRG", "BYWK"]],
    [{ scrollY: 0, scrollX: 0 }, WHOLE],
  ] as const) {
    const outcome = await change({ scrollY: 0, scrollX: 0, ...props });
    expect(outcome).toEqual({ view, sent: expect.not.stringContaining("\x1b_G") });
  }
  expect((await change({ src: pixelsOf("Y") })).view[1]).toBe("YYYY");
  expect(emulator.held.size).toBe(1);
  expect((await change({ src: null })).view).toEqual(["top", "end"]);
  expect(emulator.held.size).toBe(0);
});

test("a picture that needs many commands arrives whole", async () => {
  const noise = (_: unknown, index: number) => Math.floor(Math.sin(index) * 1e6) | 1;
  const src = { width: 48, height: 64, data: Uint8Array.from({ length: 48 * 64 * 4 }, noise) };
  const { emulator } = renderOnEmulator(<Image src={src} width={12} />, {}, terminal());
  await (emulator as GraphicsEmulator).quiet();
  const [held] = (emulator as GraphicsEmulator).held.values();
  expect([...held.data]).toEqual([...src.data]);
});

test("it is deleted before the screen is handed back, and returns after a suspension", async () => {
  const emulator = terminal();
  let controls: ReturnType<typeof useApp> | undefined;
  function App() {
    controls = useApp();
    return <Scene />;
  }
  const app = renderOnEmulator(<App />, {}, emulator);
  await emulator.quiet();
  expect(await controls?.suspend(() => emulator.held.size)).toBe(0);
  await emulator.quiet();
  expect(emulator.view()).toEqual(WHOLE);
  const before = emulator.writes.length;
  app.unmount();
  expect(emulator.writes.slice(before).join("")).toMatch(/\x1b_Ga=d.*\x1b\[\?1049l/s);
  expect(emulator.held.size).toBe(0);
});

test("a new size of cell brings new pixels", async () => {
  const emulator = terminal();
  await showScene(emulator);
  emulator.replies["\x1b[16t"] = "\x1b[6;20;10t";
  await emulator.resize(6, 10);
  await emulator.quiet();
  expect([...emulator.held.values()]).toMatchObject([{ width: 40, height: 60 }]);
});

test("inline, what is printed and what is left at the end are half blocks", async () => {
  const emulator = terminal();
  const picture = <Image key="picture" src={SQUARES} width={4} height={3} fit="fill" />;
  const scene = (items: number[]) => (
    <>
      <Static items={items}>{() => picture}</Static>
      <Text>top</Text>
      {picture}
    </>
  );
  const app = renderOnEmulator(scene([]), { inline: true }, emulator);
  await emulator.quiet();
  app.rerender(scene([1]));
  await emulator.quiet();
  expect(emulator.view()).toEqual([...BLOCKS.slice(1), ...WHOLE]);
  app.unmount();
  await emulator.quiet();
  expect(emulator.view()).toEqual([...BLOCKS.slice(1), ...BLOCKS]);
  expect(emulator.held.size).toBe(0);
});
