import { constants, writeFile } from "node:fs/promises";
import type { Desktop } from "./desktop.js";

export const ROWS = 24;
export const COLUMNS = 80;

const SIZE = `${COLUMNS}x${ROWS}`;
const FONT = "DejaVu Sans Mono:size=10";

export interface TerminalKind {
  /** The command line that runs `command` in it. */
  start(command: string[]): string[];
  /** Files in the home folder. */
  settings?: Record<string, string>;
  /** Makes a multiplexer draw what it holds again, in the terminal around it. */
  redraw?(desktop: Desktop): Promise<unknown>;
  /** Whether it sends Shift+Enter and its like apart from the plain key. */
  hasKeyModifiers?: boolean;
  /** Keys that it acts on itself, or sends nothing distinct for. */
  keeps?: RegExp;
  /** More of those, while Caps Lock is on. */
  keepsUnderCapsLock?: RegExp;
  /** A mark that its tables are too old for. It gives that a column, which the next letter takes. */
  losesMark?: string;
  /** What `useColorScheme` finds out about its default colours. */
  colorScheme: "light" | "dark" | undefined;
}

function xterm(command: string[], ...options: string[]): string[] {
  return ["xterm", "-fa", FONT, "-geometry", SIZE, ...options, "-e", ...command];
}

/** A multiplexer can know of Alt only if the terminal around it sends Esc for that, Enter included. */
const around = (command: string[]) =>
  xterm(command, "-xrm", "*metaSendsEscape: true", "-xrm", "*omitTranslation: fullscreen");
const SCREEN = ["env", "SCREENDIR=screens", "screen"];
const TMUX = ["tmux", "-S", "tmux.socket"];

/** Real terminals with their own defaults, but for the size, the font and questions to the user. */
export const TERMINALS: Record<string, TerminalKind> = {
  xterm: {
    start: xterm,
    hasKeyModifiers: true,
    keeps: /^(alt\+enter|ctrl\+backspace)$/,
    colorScheme: "light",
  },
  kitty: {
    start: (command) => ["kitty", ...command],
    settings: {
      ".config/kitty/kitty.conf": [
        "font_size 10",
        "remember_window_size no",
        `initial_window_width ${COLUMNS}c`,
        `initial_window_height ${ROWS}c`,
        "update_check_interval 0",
      ].join("\n"),
    },
    hasKeyModifiers: true,
    keeps: /^ctrl\+(_|shift\+(left|right))$/,
    colorScheme: "dark",
  },
  VTE: {
    start: (command) => [
      ...["xfce4-terminal", "--disable-server", "--hide-menubar", "--hide-toolbar"],
      ...["--hide-scrollbar", "--font", "DejaVu Sans Mono 10", "--geometry", SIZE],
      ...["-x", ...command],
    ],
    settings: {
      ".config/xfce4/terminal/terminalrc": "[Configuration]\nMiscShowUnsafePasteDialog=FALSE\n",
    },
    keeps: /^(f1|f10|f11|ctrl\+insert)$/,
    colorScheme: "dark",
  },
  st: {
    start: (command) => ["stterm", "-f", FONT, "-g", SIZE, "-e", ...command],
    keeps: /^(ctrl|alt)\+home$|^alt\+(end|delete)$/,
    // Its table of keys takes Caps Lock for a modifier, and has no rows with that one.
    keepsUnderCapsLock: /\bf\d|\+(tab|enter|insert|up|down|left|right|home|end|delete)$/,
    colorScheme: "dark",
  },
  urxvt: {
    start: (command) => [
      ...["urxvt", "-fn", `xft:${FONT}`, "+sb", "-pe", "-confirm-paste", "-geometry", SIZE],
      ...["-e", ...command],
    ],
    // Shift+F3 is its F13.
    keeps: /^shift\+f\d|^ctrl\+shift\+/,
    colorScheme: "light",
  },
  "GNU screen": {
    start: (command) => around([...SCREEN, "-U", ...command]),
    settings: { ".screenrc": "autodetach off\n" },
    redraw: (desktop) => desktop.run(...SCREEN, "-X", "redisplay"),
    keeps: /^ctrl\+a$/,
    losesMark: "\u103a",
    colorScheme: undefined,
  },
  tmux: {
    start: (command) => around([...TMUX, "new-session", ...command]),
    settings: { ".tmux.conf": "set -g status off\nset -g exit-unattached on\n" },
    async redraw(desktop) {
      // tmux draws over what is there, and xterm leaves some of that under concealed wide glyphs.
      const tty = await desktop.run(...TMUX, "list-clients", "-F", "#{client_tty}");
      await writeFile(tty.trim(), "\x1b[2J", { flag: constants.O_WRONLY | constants.O_NOCTTY });
      await desktop.run(...TMUX, "refresh-client");
    },
    keeps: /^ctrl\+b$/,
    colorScheme: undefined,
  },
};

export const XTERM_WITH_SIXEL: TerminalKind = {
  ...TERMINALS.xterm,
  start: (command) => xterm(command, "-ti", "vt340"),
};

/** Those, and a setting that changes only how text is drawn. */
export const DISPLAYS: Record<string, TerminalKind> = {
  ...TERMINALS,
  "xterm with wide ambiguous characters": {
    ...TERMINALS.xterm,
    start: (command) => xterm(command, "-cjk_width"),
  },
};
