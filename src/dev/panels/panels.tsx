import { createRef, Profiler, type ReactNode } from "react";
import type { InputEvent } from "../../curses/host.js";
import { type Application, type Companion, toKey } from "../../reconciler/extension.js";
import { type Key, matchKey, type ScrollHandle } from "../../reconciler/index.js";
import { Boundary } from "./boundary.js";
import type { ConsoleLog } from "./console-log.js";
import { ConsolePanel, FramesPanel } from "./docked-panels.js";
import { ErrorOverlay } from "./error-overlay.js";
import { FrameMeter } from "./frame-meter.js";
import type { PanelKeys } from "./keys.js";
import { type Problem, toProblem } from "./problem.js";

/** An open panel follows the app no more often than this. */
const LAG_MS = 100;
const PAGE_ROWS = 3;
const STEPS: Readonly<Record<string, number | undefined>> = {
  up: -1,
  down: 1,
  pageup: -PAGE_ROWS,
  pagedown: PAGE_ROWS,
};

/** The error overlay, the console and the cost of frames, over one app. None takes the focus. */
export class Panels implements Companion {
  private open: keyof PanelKeys | null = null;
  /** Why the last save was not loaded. */
  private loadProblem: Problem | undefined;
  /** What the running code threw. */
  private runProblem: Problem | undefined;
  private hasTree = false;
  private timer: NodeJS.Timeout | undefined;
  private readonly meter: FrameMeter;
  private readonly boundary = createRef<Boundary>();
  private readonly errorScroll = createRef<ScrollHandle>();
  private readonly consoleScroll = createRef<ScrollHandle>();

  constructor(
    private readonly application: Application,
    private readonly log: ConsoleLog,
    private readonly keys: PanelKeys,
  ) {
    this.meter = new FrameMeter(application, () => this.follow("frames"));
    log.onChange = () => this.follow("console");
    application.display.screen.keyboard.intercept = (event) => this.intercept(event);
  }

  get isLive(): boolean {
    return this.application.outcome.ending === null;
  }

  wrap(node: ReactNode): ReactNode {
    this.hasTree = node !== null;
    return (
      <Boundary ref={this.boundary} onError={this.showRenderError}>
        <Profiler id="app" onRender={this.meter.onRender}>
          {node}
        </Profiler>
      </Boundary>
    );
  }

  /** The first error stays, since later ones often follow from it. */
  showError(error: unknown): void {
    if (this.runProblem !== undefined) return;
    this.runProblem = toProblem(error);
    this.showOverlay();
  }

  showLoadError(error: unknown): void {
    this.loadProblem = toProblem(error);
    this.showOverlay();
  }

  clearLoadError(): void {
    this.loadProblem = undefined;
    this.showOverlay();
  }

  clearErrors(): void {
    this.runProblem = undefined;
    this.clearLoadError();
  }

  /** Mounts the app again, if it has failed to render. */
  retry(): void {
    this.boundary.current?.setState({ hasFailed: false });
  }

  private readonly showRenderError = (error: unknown, componentStack: string): void => {
    this.runProblem = toProblem(error, componentStack);
    this.showOverlay();
  };

  private get problem(): Problem | undefined {
    return this.loadProblem ?? this.runProblem;
  }

  private get canClose(): boolean {
    return this.hasTree && !this.boundary.current?.state.hasFailed;
  }

  private showOverlay(): void {
    const { application, problem, canClose, errorScroll } = this;
    application.overlays.set(
      "dev error",
      problem ? (
        <ErrorOverlay problem={problem} canClose={canClose} scrollRef={errorScroll} />
      ) : null,
    );
    errorScroll.current?.scrollTo(0);
  }

  private follow(panel: keyof PanelKeys): void {
    if (this.open === panel) this.timer ??= setTimeout(() => this.showPanel(), LAG_MS).unref();
  }

  /** The panel has a frame of its own, or it would count as the app's and lead to another. */
  private showPanel(): void {
    const { application } = this;
    application.flush();
    clearTimeout(this.timer);
    this.timer = undefined;
    this.meter.without(() => {
      application.overlays.set("dev panel", this.panel());
      application.flush();
    });
  }

  private panel(): ReactNode {
    const { open, log, meter } = this;
    if (open === null) return null;
    const closeKey = this.keys[open];
    if (open === "frames") return <FramesPanel closeKey={closeKey} frames={meter.frames} />;
    return <ConsolePanel closeKey={closeKey} lines={log.lines} scrollRef={this.consoleScroll} />;
  }

  private intercept(event: InputEvent): boolean {
    if (event.type === "key") return this.takeKey(toKey(event, ""));
    return this.problem !== undefined;
  }

  private takeKey(key: Key): boolean {
    const panel = (["console", "frames"] as const).find((name) => matchKey(key, [this.keys[name]]));
    const step = STEPS[key.name];
    if (panel !== undefined) {
      this.open = this.open === panel ? null : panel;
      this.showPanel();
    } else if (this.open === "console" && matchKey(key, ["pageup", "pagedown"])) {
      this.consoleScroll.current?.scrollBy(step ?? 0);
    } else if (this.problem === undefined || matchKey(key, ["ctrl+z"])) {
      return false;
    } else if (matchKey(key, ["ctrl+c"])) {
      this.application.exit();
    } else if (key.escape && this.canClose) {
      this.clearErrors();
    } else if (step !== undefined) {
      this.errorScroll.current?.scrollBy(step);
    }
    return true;
  }
}
