import { withProductionReact } from "./environment.js";

/** What each example's main file exports. */
export interface Program {
  readonly usage: string;
  main(args: string[]): Promise<void>;
}

export interface Example {
  readonly name: string;
  readonly summary: string;
  readonly load: () => Promise<Program>;
  /** For one that needs arguments: those that the menu offers, as they would be typed. */
  readonly suggestion?: string;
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
    name: "classic",
    summary: "Snake, in plain curses with no React",
    load: () => import("./classic/main.js"),
  },
];

export function loadProgram(example: Example): Promise<Program> {
  return withProductionReact(example.load);
}
