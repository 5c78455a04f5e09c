import type { Bytes } from "./bytes.js";
import { orientationOf } from "./exif.js";

/** A file with more pixels than this is refused before it is decoded. */
export const MAX_PIXELS = 50_000_000;

/** What the start of a file says of its picture. */
export interface Header {
  readonly format: "PNG" | "JPEG";
  /** The size as it is stored, before any turn. */
  readonly width: number;
  readonly height: number;
  /** As in Exif: 1 is upright, and 5 to 8 lie on their side. */
  readonly orientation: number;
  /** Whether a JPEG holds red, green and blue, and not the usual brightness and hues. */
  readonly isRgb?: boolean;
}

const PNG_START = "\x89PNG\r\n\x1a\n";
const JPEG_START = "\xff\xd8\xff";
const OTHER_FORMATS = Object.entries({
  GIF: /^GIF8/,
  WebP: /^RIFF....WEBP/s,
  BMP: /^BM....\0\0\0\0/s,
  TIFF: /^(II\*\0|MM\0\*)/,
  AVIF: /^....ftypavi/s,
  HEIC: /^....ftyp(hei|mif)/s,
});

/** The markers of a JPEG's frames: those that can be decoded, and all. */
const USUAL_FRAMES = [0xc0, 0xc1, 0xc2];
const FRAMES = [...USUAL_FRAMES, 0xc3, 0xc5, 0xc6, 0xc7, 0xc9, 0xca, 0xcb, 0xcd, 0xce, 0xcf];
const EXIF_MARKER = 0xe1;
const ADOBE_MARKER = 0xee;
/** Each costs a read, and real files have a few dozen before their frame. */
const MAX_SEGMENTS = 5000;

export const damaged = (format: Header["format"]): Error => new Error(`it is a damaged ${format}`);

function pngHeader(start: Buffer): Header {
  const kind = start.toString("latin1", 12, 16);
  if (kind === "CgBI") throw new Error("it is a PNG in the private form of iOS apps");
  if (kind !== "IHDR" || start.length < 24) throw damaged("PNG");
  const [width, height] = [start.readUInt32BE(16), start.readUInt32BE(20)];
  return { format: "PNG", width, height, orientation: 1 };
}

function jpegHeader(bytes: Bytes): Header {
  let orientation: number | undefined;
  let isRgb = false;
  for (let at = 2, count = 0; count < MAX_SEGMENTS; count++) {
    const head = bytes.read(at, 18);
    if (head.length < 18 || head[0] !== 0xff) break;
    const marker = head[1];
    const length = head.readUInt16BE(2);
    const name = head.toString("latin1", 4, 9);
    if (FRAMES.includes(marker)) {
      if (!USUAL_FRAMES.includes(marker) || head[4] !== 8) {
        throw new Error("it is a lossless, arithmetic or 12-bit JPEG");
      }
      const [height, width] = [head.readUInt16BE(5), head.readUInt16BE(7)];
      isRgb &&= head[9] === 3;
      return { format: "JPEG", width, height, orientation: orientation ?? 1, isRgb };
    }
    if (marker === ADOBE_MARKER && name === "Adobe") isRgb = head[15] === 0;
    if (marker === EXIF_MARKER && name === "Exif\0" && length > 8) {
      orientation ??= orientationOf(bytes.read(at + 10, length - 8));
    }
    // Any marker may be padded with more bytes of 0xff.
    at += marker === 0xff ? 1 : 2 + length;
  }
  throw damaged("JPEG");
}

function anyHeader(bytes: Bytes): Header {
  const start = bytes.read(0, 24);
  const text = start.toString("latin1");
  if (text.startsWith(PNG_START)) return pngHeader(start);
  if (text.startsWith(JPEG_START)) return jpegHeader(bytes);
  if (text === "") throw new Error("it is empty");
  if (text.slice(0, 6).includes("PNG")) throw damaged("PNG");
  const other = OTHER_FORMATS.find(([, signature]) => signature.test(text))?.[0];
  throw new Error(`it is ${other ? `${other}, and ` : ""}not a PNG or a JPEG`);
}

/** Reads no pixels. Throws, with the reason as a clause, for what must not be decoded. */
export function readHeader(bytes: Bytes): Header {
  const header = anyHeader(bytes);
  const { format, width, height } = header;
  if (width === 0 || height === 0) throw damaged(format);
  if (width * height > MAX_PIXELS) {
    throw new Error(`${width} by ${height} is more than ${MAX_PIXELS / 1e6} million pixels`);
  }
  return header;
}
