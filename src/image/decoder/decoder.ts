import { createRequire } from "node:module";
import { compileFunction } from "node:vm";
import { Worker } from "node:worker_threads";
import type * as Program from "./program.js";
import type { Job, Outcome } from "./program.js";
import { programSource } from "./source.js";

/** An idle thread ends after this long, and with it the memory of its last picture. */
const IDLE_MS = 5000;
/** A new thread takes about as long to start as a picture of this size to decode. */
const PIXELS_WORTH_A_THREAD = 500_000;

interface Request {
  readonly job: Job;
  readonly pixelCount: number;
  /** Null once nobody wants the outcome. */
  done: ((outcome: Outcome) => void) | null;
}

let program: typeof Program | undefined;

/** Decodes in this thread, for a caller that cannot wait. */
export function decodeNow(job: Job): Outcome {
  if (program === undefined) {
    const module = { exports: {} as typeof Program };
    compileFunction(programSource(), ["module", "require"])(
      module,
      createRequire(process.execPath),
    );
    program = module.exports;
  }
  return program.run(job);
}

/** One thread that decodes pictures in turn. It keeps the process alive only while it has work. */
class Decoder {
  private worker: Worker | null = null;
  private running: Request | null = null;
  private readonly waiting = new Set<Request>();
  private idleTimer: NodeJS.Timeout | undefined;

  /** Calls `done` later, unless the returned function is called first. */
  request(job: Job, pixelCount: number, done: (outcome: Outcome) => void): () => void {
    const request: Request = { job, pixelCount, done };
    this.waiting.add(request);
    // A request that takes the place of another comes in the same commit.
    queueMicrotask(this.advance);
    return () => {
      request.done = null;
      this.waiting.delete(request);
      queueMicrotask(this.advance);
    };
  }

  private readonly advance = (): void => {
    const [next] = this.waiting;
    const { running } = this;
    if (running?.done === null && running.job.key !== next?.job.key) {
      if (running.pixelCount > PIXELS_WORTH_A_THREAD) this.stop();
    }
    if (this.running !== null) return;
    clearTimeout(this.idleTimer);
    if (next !== undefined) this.start(next);
    else this.rest();
  };

  private start(request: Request): void {
    this.waiting.delete(request);
    this.running = request;
    try {
      this.worker ??= this.spawn();
    } catch {
      // Node's permission model may forbid threads.
      setImmediate(() => this.running === request && this.finish(decodeNow(request.job)));
      return;
    }
    this.worker.ref();
    this.worker.postMessage(request.job);
  }

  private spawn(): Worker {
    const serve = 'module.exports.serve(require("node:worker_threads").parentPort)';
    // The app's own flags and preloads, such as a TypeScript loader, are nothing to the decoder.
    const worker = new Worker(`${programSource()};${serve}`, { eval: true, execArgv: [], env: {} });
    worker.on("message", (outcome: Outcome) => worker === this.worker && this.finish(outcome));
    worker.on("error", (error) => {
      if (worker !== this.worker) return;
      this.worker = null;
      this.finish({ error });
    });
    return worker;
  }

  private finish(outcome: Outcome): void {
    const done = this.running?.done;
    this.running = null;
    queueMicrotask(this.advance);
    done?.(outcome);
  }

  private rest(): void {
    if (this.worker === null) return;
    this.worker.unref();
    this.idleTimer = setTimeout(() => this.stop(), IDLE_MS).unref();
  }

  private stop(): void {
    void this.worker?.terminate();
    this.worker = this.running = null;
  }
}

export const decoder: Decoder = new Decoder();
