// The decoder as a program of its own: `source.ts` gives it, with its libraries, as one string.
import type { MessagePort } from "node:worker_threads";
import { decode as decodeJpeg } from "jpeg-js";
import type { Pixels } from "../../curses/index.js";
import { bytesInMemory, withFile } from "../files/bytes.js";
import { damaged, type Header, MAX_PIXELS, readHeader } from "../files/header.js";
import type { Fitting } from "../pixels/fitting.js";
import { scale } from "../pixels/scale.js";
import { decodePng } from "./png.js";

export interface Job {
  /** The same for two jobs only if their file holds the same. */
  readonly key: string;
  /** A path, or the bytes of a file. */
  readonly file: string | Uint8Array;
  readonly fitting: Fitting;
}

export type Outcome = { readonly pixels: Pixels } | { readonly error: Error };

interface Decoded {
  readonly pixels: Pixels;
  readonly orientation: number;
}

/** Enough for `MAX_PIXELS` in four channels, by the count that jpeg-js keeps. */
const JPEG_MEGABYTES = 1536;

function pixelsOf(file: Buffer, header: Header): Pixels {
  if (header.format === "PNG") return decodePng(file, header);
  return decodeJpeg(file, {
    useTArray: true,
    colorTransform: header.isRgb ? false : undefined,
    maxResolutionInMP: MAX_PIXELS / 1e6,
    maxMemoryUsageInMB: JPEG_MEGABYTES,
  });
}

function decode({ file }: Job): Decoded {
  const bytes = bytesInMemory(
    typeof file === "string" ? withFile(file, ({ read, size }) => read(0, size)) : file,
  );
  // The file may have been replaced since it was measured.
  const header = readHeader(bytes);
  try {
    return { pixels: pixelsOf(bytes.read(0, bytes.size), header), orientation: header.orientation };
  } catch (cause) {
    throw Object.assign(damaged(header.format), { cause });
  }
}

export function run(job: Job, decodeJob: (job: Job) => Decoded = decode): Outcome {
  try {
    const { pixels, orientation } = decodeJob(job);
    return { pixels: scale(pixels, job.fitting, orientation) };
  } catch (error) {
    return { error: error as Error };
  }
}

/** Answers each job that comes. The last picture is kept, since a resize asks for it again. */
export function serve(port: MessagePort): void {
  let last: (Decoded & { readonly key: string }) | null = null;
  const remembering = (job: Job): Decoded => {
    if (last?.key !== job.key) last = null;
    last ??= { ...decode(job), key: job.key };
    return last;
  };
  port.on("message", (job: Job) => port.postMessage(run(job, remembering)));
}
