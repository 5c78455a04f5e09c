import { availableParallelism, constants } from "node:os";
import { render } from "react-curses";
import { hasScreen } from "../environment.js";
import { oneLine } from "../format.js";
import { parseOptions } from "../options.js";
import { UsageError } from "../usage-error.js";
import { hasPassed, reportAsText } from "./report.js";
import { Runner } from "./runner.js";
import { SAMPLE_TASKS } from "./sample-tasks.js";
import { Tasks } from "./tasks.js";

export const usage: string = `Usage: react-curses tasks [OPTION...] [COMMAND...]

Runs shell commands side by side, and shows the output of those that fail.
Each argument is one command, so quote it. With none, runs a few harmless
samples. The exit status is 1 if any command fails.

  react-curses tasks "npm test" "npm run lint" "make -C docs"

Options:
  -j, --jobs N   How many to run at once (default: one for each core)
  -v, --verbose  Show the output of those that pass as well

Keys:
  q, Ctrl-C  Stop the commands; again, kill them`;

const OPTIONS = {
  jobs: { type: "string", short: "j" },
  verbose: { type: "boolean", short: "v" },
} as const;
const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const;

function readRunner(args: string[]): Runner {
  const { values, positionals } = parseOptions(args, OPTIONS);
  const { jobs = String(availableParallelism()), verbose } = values;
  if (!/^0*[1-9]\d*$/.test(jobs)) throw new UsageError("--jobs needs a whole number above 0");
  if (positionals.some((line) => line.trim() === "")) throw new UsageError("a command is empty");
  const tasks = positionals.map((command) => ({ title: oneLine(command), command }));
  const options = { jobs: Number(jobs), isVerbose: verbose };
  return new Runner(tasks.length > 0 ? tasks : SAMPLE_TASKS, options);
}

function show(runner: Runner): Promise<unknown> | undefined {
  if (!hasScreen()) return void reportAsText(runner, console.log);
  return render(<Tasks runner={runner} />, { inline: true, exitOnCtrlC: false }).waitUntilExit();
}

export async function main(args: string[]): Promise<void> {
  const runner = readRunner(args);
  // The commands are in process groups of their own, which no signal for this one reaches.
  let stoppedBy: NodeJS.Signals = "SIGINT";
  const onSignal = (signal: NodeJS.Signals): void => {
    stoppedBy = signal;
    runner.stop();
  };
  for (const signal of STOP_SIGNALS) process.on(signal, onSignal);
  process.on("exit", runner.kill);
  try {
    await Promise.all([show(runner), runner.run()]);
  } finally {
    runner.kill();
    process.off("exit", runner.kill);
    for (const signal of STOP_SIGNALS) process.off(signal, onSignal);
  }
  if (runner.progress.isStopping) process.exitCode = 128 + constants.signals[stoppedBy];
  else if (!hasPassed(runner.progress)) process.exitCode = 1;
}
