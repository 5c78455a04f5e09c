import type { RenderOptions } from "react-curses";
import type { ServerChannel, Session } from "ssh2";

/** All that a user may set. Others, such as TERMINFO and HOME, name files. */
const VARIABLES = new Set(["LANG", "LC_ALL", "LC_CTYPE", "COLORTERM", "NO_COLOR"]);
const TERMINAL_NAME = /^\w[\w.+-]{0,63}$/;
/** The user chooses the size, and the server pays for it. */
const [MOST_ROWS, MOST_COLUMNS] = [200, 500];
const MAX_FPS = 60;

interface Size {
  rows: number;
  cols: number;
}

/** Shows the app until it ends, and rejects if it failed. */
export type Show = (options: RenderOptions) => Promise<unknown>;

function finish(channel: ServerChannel, complaint?: string): void {
  if (!channel.writable) return;
  if (complaint) channel.write(`${complaint}\r\n`);
  channel.exit(complaint ? 1 : 0);
  channel.end();
}

/**
 * Answers a request for a shell with the app, on a screen of its own. ssh2 refuses whatever has no
 * listener: commands, sftp, X11 and agent forwarding.
 */
export function runSession(session: Session, show: Show): void {
  const env: Record<string, string> = {};
  let size: { rows: number; columns: number } | undefined;
  let channel: ServerChannel | undefined;

  function setSize({ rows, cols }: Size): void {
    size = { rows: Math.min(rows, MOST_ROWS), columns: Math.min(cols, MOST_COLUMNS) };
    if (channel) Object.assign(channel, size).emit("resize");
  }

  // `accept` and `reject` are missing where the client wants no answer.
  session.on("env", (accept, reject, { key, val }) => {
    if (!VARIABLES.has(key)) return reject?.();
    env[key] = val;
    accept?.();
  });
  session.on("pty", (accept, _reject, request) => {
    const { term = "" } = request as { term?: string };
    if (TERMINAL_NAME.test(term)) env.TERM = term;
    setSize(request);
    accept?.();
  });
  session.on("window-change", (accept, _reject, request) => {
    setSize(request);
    accept?.();
  });
  session.once("shell", async (accept) => {
    const shell = accept();
    channel = shell;
    if (size === undefined || env.TERM === "dumb") {
      return finish(shell.resume(), "This app needs a terminal: use ssh -t, with TERM set.");
    }
    // With a size and `isTTY`, the channel is all the terminal that `render` needs.
    const terminal = Object.assign(shell, size, { isTTY: true });
    try {
      await show({ stdin: terminal, stdout: terminal, env, maxFps: MAX_FPS });
      finish(terminal);
    } catch {
      finish(terminal, "The app failed. The server's log says why.");
    }
  });
}
