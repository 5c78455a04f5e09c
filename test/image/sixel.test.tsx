import { Row } from "react-curses";
import { Image } from "react-curses/image";
import { expect, test } from "vitest";
import { renderOnEmulator } from "../support/app.js";
import { GraphicsEmulator, sixelsIn } from "../support/graphics-emulator.js";
import { pixelsOf } from "../support/pictures.js";
import { seeded } from "../support/random.js";
import { Scene, SQUARES, showScene } from "./scene.js";

const terminal = ({
  rows = 8,
  version = "foot(1.21.0)",
  attributes = "62;4;22",
  replies = {},
} = {}) => new GraphicsEmulator(rows, 20, { version, attributes, replies });
const WHOLE = ["top", "RGBY", "WKRG", "BYWK"];
const BLOCKS = ["top", "▀▀▀▀", "▀▀▀▀", "▀▀▀▀"];

test.for([
  [{}, WHOLE],
  [{ attributes: "64;42;14" }, BLOCKS],
  [{ attributes: "4;6" }, BLOCKS],
  [{ version: "tmux 3.5a" }, BLOCKS],
] as const)("with %j", async ([identity, expected]) => {
  const emulator = terminal(identity);
  await showScene(emulator);
  expect(emulator.view()).toEqual(expected);
  expect(emulator.writes.join("").includes(";0S")).toBe(expected === WHOLE);
});

test("it is cut to what shows, gives way while it is covered, and is not sent in vain", async () => {
  const { change } = await showScene(terminal());
  expect(await change({ label: "new" })).toEqual({
    view: ["new", ...WHOLE.slice(1)],
    sent: expect.not.stringContaining("\x1bP"),
  });
  expect((await change({ cover: { y: 2, x: 1 } })).view).toEqual(["top", "▀▀▀▀", "▀o▀▀", "▀▀▀▀"]);
  expect((await change({})).view).toEqual(WHOLE);
  expect((await change({ scrollY: 2, scrollX: 1 })).view).toEqual(["KRG", "YWK", "nd"]);
  expect((await change({ src: null, scrollY: 0, scrollX: 0 })).view).toEqual(["top", "end"]);
});

test("the last row and an inline app have half blocks, so that nothing scrolls", async () => {
  const [short, inline] = [terminal({ rows: 4 }), terminal()];
  await showScene(short);
  await showScene(inline, { inline: true });
  expect([short.view(), inline.view()]).toEqual([[...WHOLE.slice(0, 3), "▀▀▀▀"], BLOCKS]);
});

test("clear pixels are not set, and a wholly clear picture is no trouble", async () => {
  const { change } = await showScene(terminal());
  expect((await change({ src: pixelsOf("R..G") })).view[1]).toBe("R  G");
  expect((await change({ src: pixelsOf(".") })).view).toEqual(["top"]);
});

test("the terminal's limits on size and colours are kept", async () => {
  const replies = { "\x1b[?1;1;0S": "\x1b[?1;0;8S", "\x1b[?2;1;0S": "\x1b[?2;0;13;20S" };
  const emulator = terminal({ replies });
  await showScene(emulator);
  expect(emulator.view()).toEqual(WHOLE);
  const sizes = sixelsIn(emulator.writes.join("")).map(({ width, height }) => `${width}x${height}`);
  expect(sizes).toEqual(["12x16", "4x16", "12x8", "4x8"]);
});

test.for([
  [16, 24],
  [256, 8],
])("in %i colours, a gradient strays by less than %i", async ([count, limit]) => {
  const [width, height] = [64, 48];
  const data = Uint8Array.from({ length: width * height * 4 }, (_, at) => {
    const [y, x] = [Math.floor(at / 4 / width), (at >> 2) % width];
    return [x * 4, y * 5, 255 - x * 2, 255][at % 4];
  });
  const emulator = terminal({ replies: { "\x1b[?1;1;0S": `\x1b[?1;0;${count}S` } });
  renderOnEmulator(<Image src={{ width, height, data }} width={16} />, {}, emulator);
  await emulator.quiet();
  const [shown] = sixelsIn(emulator.writes.join(""));
  expect(shown).toMatchObject({ width, height });
  expect(new Set(new Uint32Array(Uint8Array.from(shown.data).buffer)).size).toBe(count);
  const error = data.reduce((sum, value, at) => sum + Math.abs(value - shown.data[at]), 0);
  expect(error / (width * height * 3)).toBeLessThan(limit);
});

test("xterm is given no more pictures than it holds", async () => {
  const emulator = terminal({ version: "XTerm(379)" });
  const dots = Array.from({ length: 18 }, (_, key) => <Image key={key} src={pixelsOf("R", "R")} />);
  renderOnEmulator(<Row>{dots}</Row>, {}, emulator);
  await emulator.quiet();
  expect(emulator.view()).toEqual([`${"R".repeat(16)}▀▀`]);
});

test.for(["foot(1.21.0)", "XTerm(379)", "kitty(0.41.1)"])(
  "in %s, any run of changes ends as a first render does",
  async (version) => {
    const random = seeded(1);
    const emulator = terminal({ version });
    const { change } = await showScene(emulator);
    for (let step = 0; step < 25; step++) {
      const props = {
        src: random.pick([SQUARES, SQUARES, pixelsOf("R.", ".G", "BY"), null]),
        label: random.pick(["top", "a😀b", "two\nrows"]),
        scrollY: random.int(0, 3),
        scrollX: random.int(0, 2),
        cover: random.chance(0.3) ? { y: random.int(0, 3), x: random.int(0, 3) } : undefined,
      };
      const fresh = terminal({ version });
      const { unmount } = renderOnEmulator(<Scene {...props} />, {}, fresh);
      const [{ view }] = await Promise.all([change(props), fresh.quiet()]);
      expect(view, JSON.stringify({ step, ...props, src: undefined })).toEqual(fresh.view());
      unmount();
    }
  },
);
