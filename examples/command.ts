import { asksForHelp } from "./arguments.js";
import { type Command, examples, loadProgram } from "./catalogue.js";
import { hasScreen, withProductionReact } from "./environment.js";
import { UsageError } from "./usage-error.js";

const TOOLS: Command[] = [
  { name: "new", load: () => import("./new/main.js") },
  { name: "dev", load: () => import("./dev/main.js") },
  { name: "watch", load: () => import("./watch/main.js") },
  { name: "replace-ink", load: () => import("./replace-ink/main.js") },
];

const LIST = examples.map(({ name, summary }) => `  ${name.padEnd(9)}${summary}`).join("\n");

const USAGE = `Usage: react-curses [NAME [ARGUMENT...]]
       react-curses new FOLDER
       react-curses dev FILE [ARGUMENT...]
       react-curses watch FILE [ARGUMENT...]
       react-curses replace-ink [--undo] [FOLDER]

Runs an example of react-curses. With no name, opens a menu of them.
"new" makes a small app to start from.
"dev" runs an app of yours, and swaps in each edit while it keeps its state.
"watch" runs an app of yours, and restarts it whenever you save.
"replace-ink" makes an Ink app run on react-curses.

Examples:
${LIST}

Options:
  -h, --help     Show this text or, after a name, that example's
  -v, --version  Show the version`;

function fail(message: string): void {
  console.error(message);
  process.exitCode = 1;
}

/** Runs `example` to its end. If the user made a mistake, returns the line that says so. */
async function runExample(example: Command, args: string[]): Promise<string | undefined> {
  const program = await loadProgram(example);
  try {
    if (asksForHelp(args.slice(0, program.ownArgumentCount))) console.log(program.usage.trimEnd());
    else await program.main(args);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    return `react-curses ${example.name}: ${error.message}`;
  }
}

async function printVersion(): Promise<void> {
  const manifest = await import("../package.json", { with: { type: "json" } });
  console.log(manifest.default.version);
}

async function openMenu(): Promise<void> {
  if (!hasScreen()) return console.log(`Run one with: react-curses NAME\n\n${LIST}`);
  const { showMenu } = await withProductionReact(() => import("./menu/main.js"));
  await showMenu(runExample);
}

/** Does what the words after `react-curses` ask. */
export async function runCommand([name, ...args]: string[]): Promise<void> {
  if (name === undefined) return openMenu();
  if (asksForHelp([name])) return console.log(USAGE);
  if (name === "--version" || name === "-v") return printVersion();
  const example = [...examples, ...TOOLS].find((candidate) => candidate.name === name);
  if (example === undefined) {
    const kind = name.startsWith("-") ? "option" : "example";
    return fail(`react-curses: there is no ${kind} ${JSON.stringify(name)}\n\n${USAGE}`);
  }
  const mistake = await runExample(example, args);
  if (mistake !== undefined) fail(mistake);
}
