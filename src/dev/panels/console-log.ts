import { format, inspect, stripVTControlCharacters } from "node:util";

/** The console's other methods, such as `table` and `trace`, print through these. */
const METHODS = ["log", "info", "debug", "warn", "error", "dir"] as const;
const MOST_LINES = 1000;
const LONGEST_LINE = 2000;

export interface LogLine {
  readonly number: number;
  readonly method: (typeof METHODS)[number];
  readonly text: string;
}

/** A copy of the last lines that the console has printed. They still go where they would have. */
export class ConsoleLog {
  onChange: () => void = () => {};
  private kept: LogLine[] = [];
  private count = 0;

  constructor() {
    for (const method of METHODS) {
      const original = console[method];
      console[method] = (...args: unknown[]): void => {
        this.add(method, method === "dir" ? inspect(args[0]) : format(...args));
        Reflect.apply(original, console, args);
      };
    }
  }

  get lines(): readonly LogLine[] {
    return this.kept.slice(-MOST_LINES);
  }

  private add(method: LogLine["method"], message: string): void {
    for (const line of stripVTControlCharacters(message).split("\n")) {
      this.kept.push({ number: ++this.count, method, text: line.slice(0, LONGEST_LINE) });
    }
    if (this.kept.length > 2 * MOST_LINES) this.kept = this.kept.slice(-MOST_LINES);
    this.onChange();
  }
}
