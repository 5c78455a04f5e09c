import { withProductionReact } from "./environment.js";

/** What each example's main file exports. */
export interface Program {
  readonly usage: string;
  /** How many arguments are its own, if it passes the rest on to another program. */
  readonly ownArgumentCount?: number;
  main(args: string[]): Promise<void>;
}

/** How the menu asks for arguments. */
export interface Question {
  readonly text: string;
  /** The answer that it offers, as that would be typed. */
  readonly suggestion: string;
}

/** A word that can follow `react-curses`. */
export interface Command {
  readonly name: string;
  readonly load: () => Promise<Program>;
}

export interface Example extends Command {
  readonly summary: string;
  /** For one whose arguments matter. */
  readonly question?: Question;
  /** It prints below the prompt, so the menu waits before it covers that. */
  readonly isInline?: boolean;
}

export const examples: readonly Example[] = [
  {
    name: "hello",
    summary: "A greeting, a little state and a few keys",
    load: () => import("./hello/main.js"),
  },
  {
    name: "pager",
    summary: "Read a file or a pipe, search it and follow it",
    load: () => import("./pager/main.js"),
    question: { text: "Which file? With none, it shows the README.", suggestion: "" },
  },
  {
    name: "read",
    summary: "Markdown, code or a patch, with search and an outline",
    load: () => import("./read/main.js"),
    question: { text: "Which files? With none, it shows the README.", suggestion: "" },
  },
  {
    name: "chat",
    summary: "Ask a model, or this library's manual, below the prompt",
    load: () => import("./chat/main.js"),
    question: { text: "Which --url and --model? With none, the manual answers.", suggestion: "" },
    isInline: true,
  },
  {
    name: "files",
    summary: "Browse folders, with a preview",
    load: () => import("./files/main.js"),
  },
  {
    name: "top",
    summary: "Live processes and CPU history",
    load: () => import("./top/main.js"),
  },
  {
    name: "life",
    summary: "The Game of Life, on a canvas you can draw on",
    load: () => import("./life/main.js"),
  },
  {
    name: "windows",
    summary: "Overlapping windows to drag, resize and raise",
    load: () => import("./windows/main.js"),
  },
  {
    name: "panes",
    summary: "Shells side by side, to split, resize and close",
    load: () => import("./panes/main.js"),
  },
  {
    name: "form",
    summary: "Input widgets, validation and a dialog",
    load: () => import("./form/main.js"),
  },
  {
    name: "tasks",
    summary: "Run commands side by side, below the prompt",
    load: () => import("./tasks/main.js"),
    question: { text: "Which commands, each in quotes? With none, samples.", suggestion: "" },
    isInline: true,
  },
  {
    name: "classic",
    summary: "Snake, in plain curses with no React",
    load: () => import("./classic/main.js"),
  },
  {
    name: "serve",
    summary: "One app for many users, over SSH",
    load: () => import("./serve/main.js"),
    question: {
      text: "Which app, and whose public keys may log in?",
      suggestion: "life --keys ~/.ssh/id_ed25519.pub",
    },
    isInline: true,
  },
];

export function loadProgram(command: Command): Promise<Program> {
  return withProductionReact(command.load);
}
