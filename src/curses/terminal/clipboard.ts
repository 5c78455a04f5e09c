import type { Environment } from "../terminfo/database.js";

/** A program that puts its standard input on a clipboard. */
interface Tool {
  readonly command: readonly string[];
  readonly encoding?: BufferEncoding;
}

/** A tool that takes longer than this is stuck, and must not keep the process alive. */
const TOOL_TIMEOUT_MS = 5000;

/** OSC 52, which asks the terminal to put `text` on the clipboard of the machine that it runs on. */
export function copySequence(text: string): string {
  return `\x1b]52;c;${Buffer.from(text).toString("base64")}\x07`;
}

/** The tools that reach the desktop's clipboard, best first. Over SSH it is not the user's desktop. */
function desktopTools(env: Environment): Tool[] {
  if (env.SSH_CONNECTION || env.SSH_TTY || env.SSH_CLIENT) return [];
  const offers: [isOffered: unknown, tool: Tool][] = [
    [process.platform === "darwin", { command: ["env", "LC_ALL=en_US.UTF-8", "pbcopy"] }],
    [
      process.platform === "win32" || env.WSL_DISTRO_NAME,
      { command: ["clip.exe"], encoding: "utf16le" },
    ],
    [env.WAYLAND_DISPLAY, { command: ["wl-copy", "--type", "text/plain"] }],
    [env.DISPLAY, { command: ["xclip", "-selection", "clipboard"] }],
    [env.DISPLAY, { command: ["xsel", "--clipboard", "--input"] }],
    [env.TERMUX_VERSION, { command: ["termux-clipboard-set"] }],
  ];
  return offers.filter(([isOffered]) => isOffered).map(([, tool]) => tool);
}

/** By default tmux drops a program's OSC 52, but sends its own for a buffer loaded with `-w`. */
function tmuxTools(env: Environment): Tool[] {
  return env.TMUX ? [{ command: ["tmux", "load-buffer", "-w", "-"] }] : [];
}

/** Resolves with whether the tool took the text. */
function run({ command, encoding }: Tool, text: string, env: Environment): Promise<boolean> {
  const { spawn } = process.getBuiltinModule("node:child_process");
  return new Promise<boolean>((resolve) => {
    const child = spawn(command[0], command.slice(1), {
      env,
      stdio: ["pipe", "ignore", "ignore"],
      // X11 and Wayland tools stay behind to serve the text, and must outlive this terminal.
      detached: process.platform !== "win32",
      windowsHide: true,
    });
    // Not spawn's own timeout, whose timer goes on running when there is no such program.
    const timer = setTimeout(() => child.kill("SIGKILL"), TOOL_TIMEOUT_MS).unref();
    child.on("error", () => resolve(false));
    child.on("exit", (code) => {
      clearTimeout(timer);
      resolve(code === 0);
    });
    child.stdin.on("error", () => {}).end(text, encoding ?? "utf8");
  }).catch(() => false);
}

async function runFirstThatWorks(tools: Tool[], text: string, env: Environment): Promise<void> {
  for (const tool of tools) if (await run(tool, text, env)) return;
}

/** The clipboard of the machine that the process runs on, by way of that machine's own tools. */
export class HostClipboard {
  private waiting: string | null = null;
  private isCopying = false;

  constructor(private readonly env: Environment) {}

  copy(text: string): void {
    this.waiting = text;
    if (!this.isCopying) void this.copyWaiting();
  }

  /** One text at a time, or a slow tool could put an older text over a newer one. */
  private async copyWaiting(): Promise<void> {
    const { env } = this;
    this.isCopying = true;
    while (this.waiting !== null) {
      const text = this.waiting;
      this.waiting = null;
      const lists = [desktopTools(env), tmuxTools(env)];
      await Promise.all(lists.map((tools) => runFirstThatWorks(tools, text, env)));
    }
    this.isCopying = false;
  }
}
