import { PATIENCE_MS, Run } from "../watch/run.js";

/** What src/dev/main.ts sends. An app may send messages of its own. */
interface Report {
  readonly reactCurses?: "loaded" | "heard" | "swapped" | "restart";
  readonly file: string;
}

/** A run that can be asked to take in what has been saved. */
export class SwappingRun extends Run {
  constructor(nodeArguments: string[], onLoad: (file: string) => void) {
    super(nodeArguments, {
      stdio: ["inherit", "inherit", "inherit", "ipc"],
      // Only React's development build can swap components.
      env: { ...process.env, NODE_ENV: "development" },
    });
    this.child.on("message", (report: Report | null) => {
      if (report?.reactCurses === "loaded") onLoad(report.file);
    });
  }

  /** False if the app has to restart: it says so, or has ended, or hangs. */
  swap(): Promise<boolean> {
    const { child } = this;
    if (this.hasEnded) return Promise.resolve(false);
    return new Promise((resolve) => {
      const giveUp = (): void => finish(false);
      const timer = setTimeout(giveUp, PATIENCE_MS);

      function hear(report: Report | null): void {
        const kind = report?.reactCurses;
        if (kind === "heard") clearTimeout(timer);
        else if (kind === "swapped" || kind === "restart") finish(kind === "swapped");
      }

      function finish(isSwapped: boolean): void {
        clearTimeout(timer);
        child.off("message", hear).off("exit", giveUp);
        resolve(isSwapped);
      }

      child.setMaxListeners(0).on("message", hear).on("exit", giveUp);
      child.send({ reactCurses: "saved" }, (error) => error && giveUp());
    });
  }
}
