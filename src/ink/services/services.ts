import { setImmediate as nextTurn } from "node:timers/promises";
import { type Application, useApplication } from "../../reconciler/extension.js";
import { FocusList } from "./focus.js";
import { Input, type Stdin } from "./input.js";
import { flushed, type Stdout } from "./streams.js";
import { TextDisplay } from "./text-display.js";

export type WindowSize = { readonly columns: number; readonly rows: number };

/** The terminal, lent out until `resume` is called. It suits `await using`. */
export type TerminalSuspension = {
  readonly resume: () => Promise<void>;
  readonly [Symbol.asyncDispose]: () => Promise<void>;
};

/** Lends the terminal to another program: while `callback` runs or, with none, until `resume`. */
export type SuspendTerminal = {
  (callback: () => void | Promise<void>): Promise<void>;
  (): Promise<TerminalSuspension>;
};

export interface ServiceOptions {
  readonly stdin: Stdin | null;
  readonly stdout: Stdout;
  readonly stderr: Stdout;
  readonly exitOnCtrlC: boolean;
}

const servicesByApp = new WeakMap<object, Services>();

/** What Ink's hooks share within one app. */
export class Services {
  readonly focus: FocusList = new FocusList();
  readonly input: Input;
  private lastSize: WindowSize = { columns: 0, rows: 0 };
  private isSuspended = false;

  constructor(
    readonly application: Application,
    readonly options: ServiceOptions,
  ) {
    this.input = new Input(application, options.stdin, this.focus, options.exitOnCtrlC);
    servicesByApp.set(application, this);
    application.swapKeepers.push(this.focus.keep);
  }

  /** The same object until it changes. */
  readonly size = (): WindowSize => {
    const { display, size } = this.application;
    const { columns, rows } = display instanceof TextDisplay ? display.size : size;
    if (columns !== this.lastSize.columns || rows !== this.lastSize.rows) {
      this.lastSize = { columns, rows };
    }
    return this.lastSize;
  };

  readonly subscribeToSize = (observer: () => void): (() => void) => {
    const { application } = this;
    const { display } = application;
    return (display instanceof TextDisplay ? display : application).subscribeToSize(observer);
  };

  readonly write = (data: string): void => {
    const { display, isClosed } = this.application;
    if (isClosed) return;
    if (display instanceof TextDisplay) display.writeAbove(data);
    else this.application.write(data);
  };

  /** Where this leads to the app's terminal, it is caught on its way there. */
  readonly writeError = (data: string): void => {
    if (!this.application.isClosed) this.options.stderr.write(data);
  };

  /** As in Ink, an error that the app ends itself with is no unhandled rejection. */
  readonly exit = (errorOrResult?: unknown): void => {
    const { application } = this;
    if (application.outcome.ending !== null) return;
    if (errorOrResult instanceof Error) application.outcome.wait().catch(() => {});
    application.exit(errorOrResult);
  };

  readonly waitUntilRenderFlush = async (): Promise<void> => {
    await nextTurn();
    this.application.flush();
    this.application.display.screen.terminal.connection.flush();
    await flushed(this.options.stdout);
  };

  readonly suspendTerminal = ((callback?: () => void | Promise<void>) => {
    if (this.isSuspended) return Promise.reject(new Error("The terminal is already suspended."));
    if (callback !== undefined) return this.suspend(callback);
    let release = (): void => {};
    const resumed = this.suspend(() => new Promise((resolve) => (release = resolve)));
    const resume = (): Promise<void> => {
      release();
      return resumed;
    };
    return Promise.resolve({ resume, [Symbol.asyncDispose]: resume });
  }) as SuspendTerminal;

  private async suspend(action: () => void | Promise<void>): Promise<void> {
    this.isSuspended = true;
    try {
      await this.input.pauseFor(() => this.application.suspend(action));
    } finally {
      this.isSuspended = false;
    }
  }
}

/** The services of the app. One of our own apps gets them when an Ink component first asks. */
export function useServices(): Services {
  const application = useApplication() as Application;
  const known = servicesByApp.get(application);
  if (known !== undefined) return known;
  const { inlet } = application.display.screen.terminal.connection;
  const stdin = (inlet?.stream as Stdin | undefined) ?? null;
  const { stdout, stderr } = process;
  // Our app sees to Ctrl-C itself.
  return new Services(application, { stdin, stdout, stderr, exitOnCtrlC: false });
}
