import { UsageError } from "./usage-error.js";

/** For an example that takes none. */
export function refuseArguments(args: string[]): void {
  if (args.length > 0) throw new UsageError(`unexpected argument ${JSON.stringify(args[0])}`);
}

/** Whether `--help` or `-h` is among the options, which end at `--`. */
export function asksForHelp(args: string[]): boolean {
  const options = args.includes("--") ? args.slice(0, args.indexOf("--")) : args;
  return options.includes("--help") || options.includes("-h");
}
