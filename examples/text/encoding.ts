import { isUtf8 } from "node:buffer";
import { UsageError } from "../usage-error.js";

/** How the bytes of a file stand for text. */
export interface Encoding {
  readonly name: string;
  /** The bytes in a code unit. */
  readonly unitSize: 1 | 2 | 4;
  readonly isBigEndian: boolean;
  readonly decode: (bytes: Buffer) => string;
}

/** What the start of a file says about it. */
export interface Format {
  readonly encoding: Encoding;
  /** Where the text starts: after the byte-order mark, if there is one. */
  readonly start: number;
  readonly isBinary: boolean;
}

/** How much of a file `detectFormat` wants to see. */
export const SAMPLE_SIZE = 8192;

/** Bytes 0x80 to 0x9F of Windows-1252. The rest of it is Latin-1. */
const WINDOWS_EXTRAS = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
const UTF8_SEQUENCE =
  /([\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3})|[\x80-\x9f]/g;
/** Controls that text has no use for: not tabs, breaks, the bell, backspace, shifts or Esc. */
const NOT_TEXT = /[\0-\x06\x10-\x19\x1c-\x1f]/g;

const fromWindowsByte = (byte: string): string => WINDOWS_EXTRAS[byte.charCodeAt(0) - 0x80];

/** Logs mix their encodings, so each byte that is not UTF-8 is taken for Windows-1252. */
function decodeLeniently(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  return bytes
    .toString("latin1")
    .replace(UTF8_SEQUENCE, (byte, sequence?: string) =>
      sequence ? Buffer.from(sequence, "latin1").toString() : fromWindowsByte(byte),
    );
}

function utf32(isBigEndian: boolean): Encoding {
  const decode = (bytes: Buffer): string =>
    Array.from({ length: bytes.length >> 2 }, (_, index) => {
      const code = isBigEndian ? bytes.readUInt32BE(index * 4) : bytes.readUInt32LE(index * 4);
      return code > 0x10ffff ? "\ufffd" : String.fromCodePoint(code);
    }).join("");
  return { name: isBigEndian ? "UTF-32BE" : "UTF-32LE", unitSize: 4, isBigEndian, decode };
}

/** The encoding that a label such as "koi8-r" or "shift_jis" stands for. Throws if there is none. */
export function encodingNamed(label: string): Encoding {
  const decoder = new TextDecoder(label, { ignoreBOM: true });
  const name = decoder.encoding.toUpperCase();
  const decode = (bytes: Buffer): string =>
    // Some versions of Node decode this one as plain Latin-1.
    name === "WINDOWS-1252"
      ? bytes.toString("latin1").replace(/[\x80-\x9f]/g, fromWindowsByte)
      : decoder.decode(bytes);
  const unitSize = name.startsWith("UTF-16") ? 2 : 1;
  return { name, unitSize, isBigEndian: name === "UTF-16BE", decode };
}

/** What `--encoding` asks for, if it was given. */
export function chooseEncoding(label: string | undefined): Encoding | undefined {
  try {
    return label === undefined ? undefined : encodingNamed(label);
  } catch {
    throw new UsageError(`there is no encoding ${JSON.stringify(label)}`);
  }
}

export const UTF8: Encoding = {
  name: "UTF-8",
  unitSize: 1,
  isBigEndian: false,
  decode: decodeLeniently,
};
const LATIN1: Encoding = { ...UTF8, name: "Latin-1?" };
const UTF16LE = encodingNamed("utf-16le");
const UTF16BE = encodingNamed("utf-16be");

const BYTE_ORDER_MARKS: [hex: string, encoding: Encoding][] = [
  ["efbbbf", UTF8],
  ["fffe0000", utf32(false)],
  ["0000feff", utf32(true)],
  ["fffe", UTF16LE],
  ["feff", UTF16BE],
];

function guessEncoding(sample: Buffer): Encoding {
  const zeros = [0, 0];
  for (const [index, byte] of sample.entries()) if (byte === 0) zeros[index % 2]++;
  // In UTF-16, every space, digit and line break has a zero byte, always on the same side.
  const [even, odd] = zeros;
  if (Math.max(even, odd) > Math.max(sample.length / 16, 4 * Math.min(even, odd))) {
    return odd > even ? UTF16LE : UTF16BE;
  }
  // The sample may end in the middle of a character.
  const isCut = sample.length === SAMPLE_SIZE;
  const whole = isCut
    ? sample.subarray(
        0,
        sample.findLastIndex((byte) => byte >> 6 !== 2),
      )
    : sample;
  return isUtf8(whole) ? UTF8 : LATIN1;
}

/** Reads the byte-order mark, or else takes the `chosen` encoding, or else guesses. */
export function detectFormat(sample: Buffer, chosen?: Encoding): Format {
  const head = sample.toString("hex", 0, 4);
  const [mark, marked] = BYTE_ORDER_MARKS.find(([hex]) => head.startsWith(hex)) ?? [""];
  const encoding = marked ?? chosen ?? guessEncoding(sample);
  const text = encoding.decode(sample);
  const oddities = text.match(NOT_TEXT)?.length ?? 0;
  // Random bytes have one in twelve. A stray NUL does not make a log binary.
  const isBinary = chosen === undefined && oddities > text.length / 32;
  return { encoding, start: mark.length / 2, isBinary };
}
