import { plainText } from "../text/markup.js";
import type { Progress, Result, Runner } from "./runner.js";

/** As in "0.4s" or "2m 05s". */
export function formatElapsed(milliseconds: number): string {
  if (milliseconds < 59_950) return `${(milliseconds / 1000).toFixed(1)}s`;
  const seconds = Math.round(milliseconds / 1000);
  return `${Math.floor(seconds / 60)}m ${String(seconds % 60).padStart(2, "0")}s`;
}

/** As in "1.2s" or "status 2, 0.4s". */
export function describeEnd({ outcome, reason, milliseconds }: Result): string {
  const cause = { passed: "", failed: `${reason}, `, stopped: "stopped, " }[outcome];
  return cause + formatElapsed(milliseconds);
}

/** As in "3 passed, 1 failed". */
export function summarize({ total, results }: Progress): string {
  const counts = { passed: 0, failed: 0, stopped: 0, "not started": total - results.length };
  for (const { outcome } of results) counts[outcome]++;
  return Object.entries(counts)
    .filter(([, count]) => count > 0)
    .map(([outcome, count]) => `${count} ${outcome}`)
    .join(", ");
}

export function hasPassed({ total, results }: Progress): boolean {
  return results.filter(({ outcome }) => outcome === "passed").length === total;
}

/** Reports to a log, whose lines should stay whole, where a frame would wrap them at its width. */
export function reportAsText(runner: Runner, print: (line: string) => void): void {
  let printed = 0;
  runner.subscribe(() => {
    const { progress } = runner;
    for (const result of progress.results.slice(printed)) {
      const mark = result.outcome === "passed" ? "ok  " : "FAIL";
      print(`${mark} ${result.title} (${describeEnd(result)})`);
      for (const line of result.lines) print(`     ${plainText(line)}`);
    }
    printed = progress.results.length;
    if (progress.isOver) print(summarize(progress));
  });
}
