import { execFileSync } from "node:child_process";
import { readFileSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { crc32, deflateSync } from "node:zlib";
import { Image, type ImageSource } from "react-curses/image";
import { cleanup, render, type TestInstance } from "react-curses/testing";
import { afterEach, expect, test, vi } from "vitest";
import { enlarged, halvesOf, jpegOf, pixelsOf, pngOf } from "../support/pictures.js";
import { scratchFolder } from "../support/scratch.js";

afterEach(cleanup);

const SMALL = { rows: 4, columns: 20 };
const SIX = enlarged(pixelsOf("RGB", "YWK"), 16);
const [PNG, JPEG] = [pngOf(SIX), jpegOf(SIX)];
// The same six squares, as ImageMagick and libjpeg-turbo write them.
const fixture = (name: string) => new URL(`fixtures/${name}`, import.meta.url);
const until = (check: () => unknown) => vi.waitUntil(check, { timeout: 60_000, interval: 2 });
const seen = (app: TestInstance) => halvesOf(app).join(" ");

/** The pixels that `src` comes to, or the message of its error. */
async function outcomeOf(src: ImageSource, width = 3): Promise<string> {
  const onError = vi.fn();
  const app = render(<Image {...{ src, width, onError }} alt="alt" />, SMALL);
  await until(() => onError.mock.lastCall ?? (app.lastFrame() !== "alt" && seen(app)));
  if (onError.mock.lastCall === undefined) return seen(app);
  await app.settle();
  expect(app.lastFrame()).toBe("alt");
  expect(onError).toHaveBeenCalledOnce();
  return onError.mock.lastCall[0].message;
}

function chunk(kind: string, body: Buffer): Buffer {
  const bytes = Buffer.concat([Buffer.alloc(4), Buffer.from(kind), body, Buffer.alloc(4)]);
  bytes.writeUInt32BE(body.length);
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), bytes.length - 4);
  return bytes;
}

function header(width: number, height: number, isInterlaced = false): Buffer {
  const body = Buffer.from([...Array(8).fill(0), 8, 6, 0, 0, Number(isInterlaced)]);
  body.writeUInt32BE(width);
  body.writeUInt32BE(height, 4);
  return chunk("IHDR", body);
}

const pngFrom = (...chunks: Buffer[]) =>
  Buffer.concat([PNG.subarray(0, 8), ...chunks, chunk("IEND", Buffer.alloc(0))]);
const zeros = (count: number) => chunk("IDAT", deflateSync(Buffer.alloc(count)));

function withExif(tiff: string): Buffer {
  const body = Buffer.concat([Buffer.from("Exif\0\0"), Buffer.from(tiff, "hex")]);
  const start = Buffer.from([0xff, 0xd8, 0xff, 0xe1, 0, body.length + 2]);
  return Buffer.concat([start, body, JPEG.subarray(2)]);
}

test.for([
  ...["interlaced.png", "16-bit.png", "palette.png"],
  ...["progressive.jpg", "rgb.jpg", "restarts.jpg", "cmyk.jpg"],
])("%s", async (name) => expect(await outcomeOf(fixture(name))).toBe("RGB YWK"));

test("a path, a URL as a string, bytes within a larger buffer, and bytes after the end", async () => {
  const path = join(scratchFolder({ "no extension é": JPEG }), "no extension é");
  const padded = new Uint8Array([1, 2, 3, ...PNG, 10]);
  for (const src of [path, pathToFileURL(path).href, padded.subarray(3, -1), padded.subarray(3)]) {
    expect(await outcomeOf(src)).toBe("RGB YWK");
  }
});

// As `convert -auto-orient` turns them.
test.for([
  [1, "RGB YWK"],
  [2, "BGR KWY"],
  [3, "KWY BGR"],
  [4, "YWK RGB"],
  [5, "RY GW BK"],
  [6, "YR WG KB"],
  [7, "KB WG YR"],
  [8, "BK GW RY"],
  [9, "RGB YWK"],
] as const)("orientation %i", async ([value, expected]) => {
  const big = `4d4d002a00000008000101120003000000010${value.toString().padStart(3, "0")}000000000000`;
  const little = `49492a0008000000010012010300010000000${value}00000000000000`;
  for (const tiff of [big, little]) {
    expect(await outcomeOf(withExif(tiff), expected.indexOf(" "))).toBe(expected);
  }
});

test("unsound Exif data is passed over", async () => {
  expect(await outcomeOf(withExif("4d4d002affffff00"))).toBe("RGB YWK");
  expect(await outcomeOf(withExif("4d4d002a00000008ffff0112"))).toBe("RGB YWK");
});

const hugeJpeg = Buffer.from(JPEG);
hugeJpeg.writeUInt32BE(0xffffffff, JPEG.indexOf("ffc0", "hex") + 5);

test.for<[string, Uint8Array, string]>([
  ["nothing", new Uint8Array(), "it is empty"],
  ["text", Buffer.from("<svg/>"), "it is not a PNG or a JPEG"],
  ["a GIF", Buffer.from("GIF89a"), "it is GIF, and not a PNG or a JPEG"],
  ["a PNG's start", PNG.subarray(0, 20), "it is a damaged PNG"],
  ["half a PNG", PNG.subarray(0, 60), "it is a damaged PNG"],
  ["a PNG saved as text", Buffer.from(PNG.toString("latin1")), "it is a damaged PNG"],
  ["a PNG with a wrong byte", Buffer.from(PNG).fill(7, 50, 51), "it is a damaged PNG"],
  ["a PNG with too few rows", pngFrom(header(4, 4), zeros(17)), "it is a damaged PNG"],
  ["a PNG that swells", pngFrom(header(1, 1, true), zeros(1e6)), "it is a damaged PNG"],
  ["two headers", pngFrom(header(1, 1), header(2, 1), zeros(9)), "it is a damaged PNG"],
  ["no width", pngFrom(header(0, 1)), "it is a damaged PNG"],
  ["a huge PNG", pngFrom(header(10_000, 5001)), "10000 by 5001 is more than 50 million pixels"],
  ["a huge JPEG", hugeJpeg, "65535 by 65535 is more than 50 million pixels"],
  ["a JPEG's start", JPEG.subarray(0, 30), "it is a damaged JPEG"],
  ["most of a JPEG", JPEG.subarray(0, -40), "it is a damaged JPEG"],
  [
    "a rare JPEG",
    readFileSync(fixture("arithmetic.jpg")),
    "it is a lossless, arithmetic or 12-bit JPEG",
  ],
])("%s shows alt and says why", async ([, bytes, reason]) => {
  expect(await outcomeOf(bytes)).toBe(`Cannot show the picture: ${reason}`);
});

test("so does a path that leads to no picture", async () => {
  const folder = scratchFolder({ huge: PNG });
  truncateSync(join(folder, "huge"), 2 ** 28 + 1);
  execFileSync("mkfifo", [join(folder, "pipe")]);
  for (const [src, reason] of [
    [join(folder, "missing"), "no such file or directory"],
    [folder, "it is a folder"],
    [join(folder, "pipe"), "it is not a file"],
    [join(folder, "huge"), "it is larger than 256 MB"],
    ["data:image/png;base64,AAAA", "only files are read, so give its bytes"],
  ]) {
    expect(await outcomeOf(src)).toBe(`Cannot show ${src}: ${reason}`);
  }
});

test("an error has the system's code, is told once, and goes with its src", async () => {
  const onError = vi.fn();
  const missing = () => <Image src={fixture("missing")} alt="alt" onError={onError} />;
  const app = render(missing(), SMALL);
  app.rerender(missing());
  await app.settle();
  expect(onError.mock.calls).toEqual([[expect.objectContaining({ code: "ENOENT" })]]);
  app.rerender(<Image src={pixelsOf("R", "G")} alt="alt" />);
  expect(seen(app)).toBe("R G");
});

test("only the last of several sources shows, and never the one before it", async () => {
  const [red, green, blue] = ["R", "G", "B"].map((color) => pngOf(pixelsOf(color, color)));
  const app = render(<Image src={red} />, SMALL);
  await until(() => seen(app) === "R R");
  app.rerender(<Image src={green} />);
  await app.settle();
  expect(seen(app)).not.toBe("R R");
  app.rerender(<Image src={blue} />);
  expect(await until(() => seen(app))).toBe("B B");
});

test("a picture that comes back is in the first frame, unless its file has changed", async () => {
  const path = join(scratchFolder({ "a.png": PNG }), "a.png");
  await outcomeOf(path);
  expect(seen(render(<Image src={path} width={3} />, SMALL))).toBe("RGB YWK");
  writeFileSync(path, pngOf(pixelsOf("BBB", "RRR")));
  expect(await outcomeOf(path)).toBe("BBB RRR");
});

test("a large picture that is no longer wanted makes way for the next", async () => {
  const large = pngFrom(header(2000, 2000), zeros(8001 * 2000));
  const app = render(<Image src={large} />, SMALL);
  await app.settle();
  app.rerender(<Image src={pngOf(pixelsOf("Y", "G"))} />);
  expect(await until(() => seen(app))).toBe("Y G");
});
