import { createRef, StrictMode } from "react";
import type { ScrollHandle } from "react-curses";
import { Box, Column, Pad, Row, renderToString, Static, Text, Window } from "react-curses";
import { Image, type ImageProps } from "react-curses/image";
import { cleanup, render } from "react-curses/testing";
import { afterEach, describe, expect, test, vi } from "vitest";
import { renderOnEmulator } from "../support/app.js";
import { enlarged, halvesOf, pixelsOf, pngOf } from "../support/pictures.js";

afterEach(cleanup);

const SMALL = { rows: 6, columns: 12 };
const FLAG = pixelsOf("RRGG", "RRGG", "BBYY", "BBYY");
const shown = (props: Partial<ImageProps>) =>
  halvesOf(render(<Image src={FLAG} {...props} />, SMALL)).join(" ");

describe("size", () => {
  test.for<[Partial<ImageProps>, string]>([
    [{}, "RRGG RRGG BBYY BBYY"],
    [{ width: 2 }, "RG BY"],
    [{ height: 1 }, "RG BY"],
    [{ height: 3 }, "RRRGGG RRRGGG RRRGGG BBBYYY BBBYYY BBBYYY"],
    [{ width: 6, height: 1 }, "..RG ..BY"],
    [{ width: 2, height: 3 }, "  RG BY"],
    [{ width: 6, height: 1, fit: "fill" }, "RRRGGG BBBYYY"],
    [{ width: 2, height: 2, fit: "cover" }, "RG RG BY BY"],
    [{ maxHeight: 1 }, ".RG .BY"],
    [{ width: 2, marginLeft: 1 }, ".RG .BY"],
    [{ width: 0 }, ""],
  ])("%j", ([props, expected]) => expect(shown(props)).toBe(expected));

  test("a large picture takes the room that there is, and follows a resize", async () => {
    const app = render(<Image src={enlarged(pixelsOf("RG"), 50)} />, { rows: 6, columns: 4 });
    expect(halvesOf(app)).toEqual(["RRGG", "RRGG"]);
    await app.resize(6, 8);
    expect(halvesOf(app)).toEqual(Array(4).fill("RRRRGGGG"));
  });

  test("a sliver still gets a row", () => {
    expect(shown({ src: pixelsOf("R".repeat(100)), width: 4 })).toBe("RRRR");
  });

  test("a file has its room in the first frame, and its pixels later", async () => {
    const app = render(
      <StrictMode>
        <Image src={pngOf(FLAG)} alt="Flag" />
        <Text>x</Text>
      </StrictMode>,
      SMALL,
    );
    expect(app.frames).toEqual(["\n\nx"]);
    await vi.waitUntil(() => halvesOf(app)[0] === "RRGG", 60_000);
    expect(app.find("x")).toEqual({ y: 2, x: 0 });
  });
});

describe("transparency", () => {
  const HOLES = pixelsOf("R.R.", ".RR.");

  test("the terminal's own background shows through", () => {
    const app = render(<Image src={HOLES} />, SMALL);
    expect(app.lastFrame()).toBe("▀▄");
    expect(halvesOf(app)).toEqual(["R.R", ".RR"]);
  });

  test("an inherited background shows through, and blends", () => {
    const app = render(
      <Column backgroundColor="#000000" width={3}>
        <Image src={pixelsOf("R.h", "R.h")} />
      </Column>,
      SMALL,
    );
    expect(halvesOf(app)).toEqual(["RKg", "RKg"]);
  });

  test("a half-clear pixel follows the colour scheme", async () => {
    const app = render(<Image src={pixelsOf("h", "h")} />, { ...SMALL, colorScheme: "dark" });
    expect(halvesOf(app)).toEqual(["g", "g"]);
    await app.setColorScheme("light");
    expect(halvesOf(app)).toEqual(["W", "W"]);
  });

  test("clear pixels do not darken their neighbours", () => {
    expect(shown({ src: pixelsOf("RRR.", "RRRR", "RRRR", "RRRR"), width: 2 })).toBe("RR RR");
  });
});

test("it scrolls and clips in a pad, lies under a window, and leaves nothing", async () => {
  const pad = createRef<ScrollHandle>();
  const scene = (hasPicture: boolean, isCovered: boolean) => (
    <Pad height={2} width={3} scrollRef={pad}>
      <Text>x</Text>
      {hasPicture && <Image src={FLAG} width={4} />}
      {isCovered && (
        <Window y={0} x={1}>
          o
        </Window>
      )}
    </Pad>
  );
  const app = render(scene(true, false), SMALL);
  expect(halvesOf(app)).toEqual(["t", "t", "RRG", "RRG"]);
  pad.current?.scrollTo(1, 1);
  await app.settle();
  expect(halvesOf(app)).toEqual(["RGG", "RGG", "BYY", "BYY"]);
  app.rerender(scene(true, true));
  expect(halvesOf(app)).toEqual(["RtG", "RtG", "BYY", "BYY"]);
  app.rerender(scene(false, false));
  expect(halvesOf(app)).toEqual(["t", "t"]);
});

test("new pixels show in the same frame, and the same ones cost nothing", () => {
  const app = render(<Image src={pixelsOf("R", "G")} />, SMALL);
  app.rerender(<Image src={pixelsOf("B", "Y")} />);
  expect(halvesOf(app)).toEqual(["B", "Y"]);
  const src = pixelsOf("R", "G");
  app.rerender(<Image src={src} />);
  const before = app.bytesWritten();
  app.rerender(<Image src={src} alt="other" />);
  expect(app.bytesWritten()).toBe(before);
});

describe("terminals", () => {
  test.for([
    ["xterm-256color", 196, 21],
    ["xterm", 1, 4],
    ["linux", 1, 4],
  ] as const)("%s gets its nearest colours", async ([TERM, red, blue]) => {
    const env = { TERM, LANG: "C.UTF-8" };
    const { emulator } = renderOnEmulator(<Image src={pixelsOf("R", "B")} />, { env });
    await emulator.settled();
    const cell = emulator.cell(0, 0);
    expect([cell?.getChars(), cell?.getFgColor(), cell?.getBgColor()]).toEqual(["▀", red, blue]);
  });

  test.for([{ LANG: "en_US.ISO-8859-1" }, { AMBIGUOUS_WIDTH: "2" }])(
    "with %j, a cell has one colour",
    (env) => {
      const app = render(<Image src={pixelsOf("WR", "KR")} />, { ...SMALL, env });
      expect(halvesOf(app)).toEqual(["gR", "gR"]);
    },
  );

  const LOGO = (
    <Row>
      <Image src={FLAG} alt={"A flag\x1b[2J"} />
    </Row>
  );

  test.for([{ NO_COLOR: "1" }, { TERM: "vt100" }])("with %j, alt stands in", (env) => {
    expect(render(LOGO, { env }).lastFrame()).toBe("A flag^[[2J");
  });

  test("so it does in a string", () => expect(renderToString(LOGO)).toBe("A flag^[[2J"));

  test("a screen reader hears alt, and nothing of a picture with none", () => {
    const node = (
      <Box>
        <Image src={FLAG} alt="A flag" />
        <Image src={FLAG} />
      </Box>
    );
    expect(render(node, { screenReader: true }).spoken()).toEqual(["img: A flag"]);
  });
});

test("what is printed has its pixels at once", async () => {
  const src = pngOf(pixelsOf("RR", "BB"));
  const { emulator } = renderOnEmulator(
    <Static items={[1]}>{(key) => <Image key={key} src={src} />}</Static>,
    { inline: true },
  );
  await emulator.settled();
  expect(emulator.lines()).toEqual(["▀▀"]);
  expect(emulator.cell(0, 1)?.getBgColor()).toBe(21);
});

test.for([
  [{ src: undefined }, "undefined for its src prop"],
  [{ src: { width: 2, height: 2, data: new Uint8Array(4) } }, "four bytes for each pixel"],
  [{ fit: "zoom" }, '"zoom" for its fit prop'],
  [{ onError: 1 }, "1 for its onError prop"],
  [{ width: "wide" }, '<Image> cannot take "wide"'],
] as const)("%j is refused", ([props, message]) => {
  expect(() => renderToString(<Image src={FLAG} {...(props as object)} />)).toThrow(message);
});
