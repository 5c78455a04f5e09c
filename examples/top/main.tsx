import { setTimeout } from "node:timers/promises";
import { render } from "react-curses";
import { refuseArguments } from "../arguments.js";
import { hasScreen } from "../environment.js";
import { explain } from "../explain.js";
import { parseOptions } from "../options.js";
import { UsageError } from "../usage-error.js";
import { systemSampler } from "./sampler.js";
import { Top } from "./top.js";

export const usage: string = `Usage: react-curses top [-d SECONDS]

Shows the processes of this machine and the history of its CPU use. It only
looks: it sends no signals. Into a pipe, prints one screen.

Options:
  -d, --delay SECONDS  The time between samples (default: 1)

Keys:
  Down Up  j k  Move; also PgDn, PgUp, Home and End
  c m t p       Sort by CPU, memory, time or process id; or click a title
  < >  !        Sort by the column to the left or right; reverse
  /             Filter by command, user or process id; Esc clears it
  Space         Pause or go on
  Enter         The whole command line
  q             Quit`;

const OPTIONS = { delay: { type: "string", short: "d", default: "1" } } as const;
/** CPU use is the difference between two samples. The first two are this many milliseconds apart. */
const FIRST_DELAY = 200;

export async function main(args: string[]): Promise<void> {
  const { values, positionals } = parseOptions(args, OPTIONS);
  refuseArguments(positionals);
  const seconds = Number(values.delay);
  if (!(seconds >= 0.1 && seconds <= 3600)) {
    throw new UsageError("--delay needs a number of seconds from 0.1 to 3600");
  }
  const sampler = systemSampler();
  const first = await sampler()
    .then(() => setTimeout(FIRST_DELAY))
    .then(sampler)
    .catch((error) => Promise.reject(new UsageError(explain(error))));
  const delay = hasScreen() ? 1000 * seconds : undefined;
  await render(<Top first={first} sampler={sampler} delay={delay} />).waitUntilExit();
}
