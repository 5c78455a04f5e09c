import { writeFileSync } from "node:fs";

/** What the curses program and the React app each do in their own way. */
export interface App {
  /** Shows `status` below the size, and its `fillerOf` on the other rows. */
  show(status: string): void;
  quit(): void;
  /** Runs a shell command with the terminal handed over. */
  lend(command: string): Promise<unknown>;
}

export const TICKS = 400;
export const FLOOD_LINES = 30_000;
export const hasFlag = (name: string) => process.argv.includes(name);

function animate(app: App, ticks: number) {
  let tick = 0;
  const timer = setInterval(() => {
    app.show(`tick ${++tick} ${"éèêë"[tick % 4]}`);
    if (tick < ticks) return;
    clearInterval(timer);
    writeFileSync("ticked", "");
  }, 1);
  return timer;
}

function fail(): never {
  throw new Error("It broke");
}

function installHandlers(app: App) {
  process.on("SIGINT", () => app.show("heard SIGINT"));
  process.on("SIGTSTP", () => app.show("heard SIGTSTP"));
  process.once("SIGTERM", () => app.show("heard SIGTERM"));
  process.on("SIGHUP", () => setImmediate(() => process.exit(9)));
  process.on("exit", () => {
    try {
      console.log("heard exit");
    } catch {
      // Deno's console throws once the terminal has closed.
    }
  });
}

/** Takes its time to clean up, and then exits with the number of signals that came. */
function countHangUps() {
  let count = 0;
  process.on("SIGHUP", () => {
    count++;
    setTimeout(() => process.exit(count), 200);
  });
}

/** What each key does. */
export function actionsOf(app: App): Record<string, (() => unknown) | undefined> {
  if (hasFlag("handlers")) installHandlers(app);
  if (hasFlag("counts-hang-ups")) countHangUps();
  return {
    q: () => app.quit(),
    x: () => process.exit(7),
    h: fail,
    t: () => setTimeout(fail),
    r: () => void Promise.reject(new Error("It broke")),
    p: () => app.show(`pid ${process.pid} .`),
    a: () => animate(app, TICKS),
    s: () => animate(app, Number.POSITIVE_INFINITY),
    e: () => {
      const timer = animate(app, Number.POSITIVE_INFINITY);
      void app
        .lend('printf "edit: "; read line </dev/tty; echo "$line" >edited; test "$line" != fail')
        .then(
          () => "editor done",
          () => "editor failed",
        )
        .then((status) => {
          clearInterval(timer);
          app.show(status);
        });
    },
    l: () => {
      console.log("from log");
      process.stderr.write("from stderr\n");
      process.emitWarning("from a warning");
      setImmediate(() => app.show("logged"));
    },
    f: () => {
      for (let line = 1; line <= FLOOD_LINES; line++) console.log(`line ${line} ${"-".repeat(50)}`);
      app.show("flooded");
    },
    d: async () => {
      let data = "";
      for await (const chunk of process.stdin) data += chunk;
      app.show(`data ${data.trim()}`);
    },
  };
}

/** Does at once what the arguments such as `key:x` say, for where there is no keyboard. */
export function actOnArguments(actions: ReturnType<typeof actionsOf>) {
  for (const argument of process.argv) actions[argument.replace(/^key:/, "")]?.();
}

/** While animating, what makes each frame large. */
export function fillerOf(status: string, columns: number) {
  return /^tick/.test(status) ? `${status.at(-1)} `.repeat(columns / 2) : "";
}
