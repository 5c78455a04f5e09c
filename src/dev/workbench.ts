import refresh from "react-refresh/runtime";
import { type Application, development, reconciler } from "../reconciler/extension.js";
import { render } from "../reconciler/index.js";
import { Boundary } from "./panels/boundary.js";
import { ConsoleLog } from "./panels/console-log.js";
import { readPanelKeys } from "./panels/keys.js";
import { Panels } from "./panels/panels.js";

/** Effects that run again add their handlers anew. The returned function restores the order. */
function keepOrder<Item>(items: Set<Item>): () => void {
  const order = [...items];
  return () => {
    for (const item of new Set([...order, ...items])) if (items.delete(item)) items.add(item);
  };
}

/** The apps of this process, and what is shown over the one that has the terminal. */
export class Workbench {
  private readonly keys = readPanelKeys(process.env.REACT_CURSES_DEV_KEYS);
  private readonly log = new ConsoleLog();
  private applications: Application[] = [];
  private lastPanels: Panels | undefined;
  private hasStarted = false;

  constructor() {
    development.accompany = (application) => this.accompany(application);
    development.onCaughtError = (error, info) => {
      const isShown = Reflect.get(info, "errorBoundary") instanceof Boundary;
      if (!isShown) reconciler.defaultOnCaughtError(error, info);
    };
    process.on("uncaughtException", (error) => {
      if (process.listenerCount("uncaughtException") === 1) this.showCrash(error);
    });
  }

  get hasApps(): boolean {
    return this.running.length > 0;
  }

  /** Puts the newly registered components in the place of the old. */
  refresh(): void {
    const { running, panels } = this;
    const restorers = running.flatMap(({ keys, swapKeepers }) => [
      ...swapKeepers.map((keep) => keep()),
      ...[keys.inputHandlers, keys.releaseHandlers].map(keepOrder),
      keepOrder(keys.pasteHandlers),
    ]);
    panels?.clearErrors();
    try {
      // With new components, React itself mounts again what had failed.
      if (refresh.performReactRefresh() === null) panels?.retry();
      reconciler.flushPassiveEffects();
    } finally {
      for (const restore of restorers) restore();
    }
  }

  /** For a save that could not be loaded. The app goes on with the code that it had. */
  showLoadError(error: unknown): void {
    if (this.panels === undefined) console.error(error);
    else this.panels.showLoadError(error);
  }

  clearLoadError(): void {
    this.panels?.clearLoadError();
  }

  /** For an error that would end the process, as it still does where it cannot be shown. */
  showCrash(error: unknown): void {
    if (this.lastPanels === undefined && process.stdout.isTTY && process.stdin.isTTY) render(null);
    this.panels?.showError(error);
    if (this.panels !== undefined) return;
    for (const application of this.running) application.unmount();
    console.error(error);
    process.exit(1);
  }

  private get running(): Application[] {
    this.applications = this.applications.filter(({ outcome }) => outcome.ending === null);
    return this.applications;
  }

  private get panels(): Panels | undefined {
    return this.lastPanels?.isLive ? this.lastPanels : undefined;
  }

  private accompany(application: Application): Panels | undefined {
    if (!this.hasStarted) {
      // Not sooner: React DevTools, if it is wanted, has to make the hook that both use.
      refresh.injectIntoGlobalHook(globalThis as never);
      reconciler.injectIntoDevTools();
      this.hasStarted = true;
    }
    this.running.push(application);
    const { ownsScreen, screen } = application.display;
    if (!ownsScreen || !screen.terminal.connection.isOwn || screen.terminal.plain) return undefined;
    this.lastPanels = new Panels(application, this.log, this.keys);
    return this.lastPanels;
  }
}
