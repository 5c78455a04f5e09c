import { accessSync, constants } from "node:fs";
import { basename, isAbsolute } from "node:path";
import type { spawn } from "@lydell/node-pty";
import type { Pty } from "react-curses/terminal-view";
import { explain } from "../explain.js";
import { oneLine } from "../format.js";
import { UsageError } from "../usage-error.js";

/** A shell that ignores the hang-up is killed after this long. */
const GRACE_MS = 1000;
/** These describe the outer terminal, which is not the one that a shell here is in. */
const OUTER_VARIABLE =
  /^(TMUX|STY$|TERM_PROGRAM|TERMCAP$|COLUMNS$|LINES$|WINDOWID$|KITTY_|VTE_|WEZTERM_|ITERM_|GHOSTTY_|WT_SESSION$)/;

export interface Shell {
  readonly id: string;
  readonly name: string;
  readonly pty: Pty;
  hangUp(): void;
}

/** Starts the user's shell as often as asked, and keeps track of those that run. */
export class Shells {
  private readonly running = new Set<Shell>();
  private readonly file =
    process.env.SHELL || (process.platform === "win32" ? "powershell.exe" : "/bin/sh");
  private started = 0;

  constructor(private readonly spawnPty: typeof spawn) {
    try {
      if (isAbsolute(this.file)) accessSync(this.file, constants.X_OK);
    } catch (error) {
      throw new UsageError(`cannot run ${oneLine(this.file)}, from $SHELL: ${explain(error)}`);
    }
  }

  start(): Shell {
    const inherited = Object.entries(process.env).filter(([name]) => !OUTER_VARIABLE.test(name));
    const env = { ...Object.fromEntries(inherited), COLORTERM: "truecolor" };
    const pty = this.spawnPty(this.file, [], { name: "xterm-256color", env });
    const shell: Shell = {
      id: String(++this.started),
      name: basename(this.file),
      pty,
      hangUp: () => {
        if (!this.running.has(shell)) return;
        pty.kill();
        setTimeout(() => this.running.has(shell) && pty.kill("SIGKILL"), GRACE_MS).unref();
      },
    };
    this.running.add(shell);
    pty.onExit(() => this.running.delete(shell));
    return shell;
  }

  hangUpAll(): void {
    for (const shell of this.running) shell.hangUp();
  }
}
