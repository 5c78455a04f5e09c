import { cur_term, set_curterm, Term } from "../terminfo/term.js";
import type { Screen } from "./screen.js";

const termsByScreen = new WeakMap<Screen, Term>();

function termOf(screen: Screen): Term {
  const { terminal } = screen;
  const term =
    termsByScreen.get(screen) ??
    new Term(terminal.name, terminal.entry, {
      get rows(): number {
        return terminal.rows;
      },
      get columns(): number {
        return terminal.columns;
      },
      send: (bytes) => terminal.sendFrame(bytes),
    });
  termsByScreen.set(screen, term);
  return term;
}

/** Keeps `cur_term` in step when the current screen changes. */
export function followCurrentScreen(from: Screen | null, to: Screen | null): void {
  if (to === from) return;
  if (to !== null) set_curterm(termOf(to));
  else if (from !== null && cur_term === termsByScreen.get(from)) set_curterm(null);
}
