import type { Terminal } from "@xterm/headless";
import type { ColorScheme } from "../../reconciler/index.js";
import { openEmulator, parserOf } from "./emulator.js";
import { Inbox } from "./inbox.js";
import { ChildModes } from "./modes.js";
import { Outbox } from "./outbox.js";
import type { Pty, PtyExit } from "./pty.js";

const FRAME_MS = 16;
/** How long a child may hold back its screen with synchronized output. */
const LONGEST_HOLD_MS = 250;
const LONGEST_TITLE = 1024;
const [FOREGROUND, BACKGROUND] = [10, 11];

/** What a view hears of its child. */
export interface Watcher {
  onChange(): void;
  onTitle(title: string): void;
  onBell(): void;
  onExit(exit: PtyExit): void;
}

const children = new WeakMap<Pty, Child>();

/** The program in a pty, and its screen. It lasts as long as the pty, whichever view shows it. */
export class Child {
  readonly terminal: Terminal = openEmulator();
  readonly modes: ChildModes = new ChildModes(this.terminal.parser);
  /** That of the outer terminal, for a child that asks. */
  colorScheme: ColorScheme | undefined;
  hasExited = false;

  private readonly inbox: Inbox;
  private readonly outbox: Outbox;
  private readonly watchers = new Set<Watcher>();
  private subscriptions: { dispose(): void }[] = [];
  private ptySize = "";
  /** What the watchers have yet to hear of. */
  private news: { title?: string; hasRung?: boolean; exit?: PtyExit } = {};
  private lastReport = -Infinity;
  private heldSince: number | undefined;
  private timer: NodeJS.Timeout | undefined;

  static of(pty: Pty): Child {
    const child = children.get(pty) ?? new Child(pty);
    children.set(pty, child);
    return child;
  }

  private constructor(private readonly pty: Pty) {
    const { terminal } = this;
    this.outbox = new Outbox(pty);
    this.inbox = new Inbox(pty, parserOf(terminal), this.noteOutput);
    terminal.onData((text) => this.reply(text));
    terminal.onTitleChange((title) => {
      this.news.title = title.slice(0, LONGEST_TITLE).replace(/\p{Cc}/gu, "");
    });
    terminal.onBell(() => {
      this.news.hasRung = true;
    });
    for (const code of [FOREGROUND, BACKGROUND]) {
      terminal.parser.registerOscHandler(code, (data) => data === "?" && this.tellColor(code));
    }
  }

  /** Listens to the pty for as long as anything watches. Returns the function that stops. */
  watch(watcher: Watcher): () => void {
    if (this.watchers.size === 0) {
      const noteExit = (exit: PtyExit): void => {
        this.hasExited = true;
        this.news.exit = exit;
        this.noteOutput();
      };
      this.subscriptions = [
        this.pty.onData((data) => this.inbox.push(data)),
        this.pty.onExit(noteExit),
      ];
    }
    this.watchers.add(watcher);
    return () => {
      this.watchers.delete(watcher);
      if (this.watchers.size === 0) for (const each of this.subscriptions) each?.dispose?.();
    };
  }

  send(data: string | Buffer): void {
    if (!this.hasExited) this.outbox.send(data);
  }

  resize(rows: number, columns: number): void {
    const { terminal } = this;
    // A view that is hidden or squeezed out keeps its screen.
    if (rows === 0 || columns === 0 || this.ptySize === `${rows} ${columns}`) return;
    this.ptySize = `${rows} ${columns}`;
    terminal.resize(columns, rows);
    try {
      if (!this.hasExited) this.pty.resize(terminal.cols, terminal.rows);
    } catch {
      // node-pty throws between the end of a child and its `onExit`.
    }
  }

  private reply(text: string): void {
    if (text !== "" && !this.hasExited) this.outbox.reply(text);
  }

  /** Editors ask, to choose between their light and dark themes. */
  private tellColor(code: number): boolean {
    if (this.colorScheme === undefined) return true;
    const level = (this.colorScheme === "light") === (code === BACKGROUND) ? "ffff" : "0000";
    this.reply(`\x1b]${code};rgb:${level}/${level}/${level}\x1b\\`);
    return true;
  }

  /** Reports at once after a quiet spell, and then once a frame. */
  private readonly noteOutput = (): void => {
    const now = performance.now();
    const isHeld = this.terminal.modes.synchronizedOutputMode && !this.hasExited;
    this.heldSince = isHeld ? (this.heldSince ?? now) : undefined;
    const due = Math.max(
      this.lastReport + FRAME_MS,
      (this.heldSince ?? -Infinity) + LONGEST_HOLD_MS,
    );
    clearTimeout(this.timer);
    if (due > now) {
      this.timer = setTimeout(this.report, due - now);
    } else {
      this.lastReport = now;
      // A pty may give what it has kept while React is still mounting the view.
      queueMicrotask(this.report);
    }
  };

  private readonly report = (): void => {
    const { title, hasRung, exit } = this.news;
    // The end is told after the last of the output.
    const isOver = exit !== undefined && this.inbox.isEmpty;
    this.news = isOver ? {} : { exit };
    this.lastReport = performance.now();
    for (const watcher of [...this.watchers]) {
      watcher.onChange();
      if (title !== undefined) watcher.onTitle(title);
      if (hasRung) watcher.onBell();
      if (isOver) watcher.onExit(exit);
    }
  };
}
