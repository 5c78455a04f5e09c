import { useLayoutEffect, useState } from "react";
import type { SCREEN } from "../../curses/host.js";
import { useApplication } from "./context.js";

/** For each screen, the title that each component asks for, by the component's rank. */
const titlesOn = new WeakMap<SCREEN, Map<number, string>>();
/** Ranks rise as components first render, so an inner one outranks those around it. */
let lastRank = 0;

/** Sets the title of the terminal's window. Of several, the innermost or the newest shows. */
export function useTitle(title: string): void {
  const { screen } = useApplication().scene;
  const [rank] = useState(() => ++lastRank);
  useLayoutEffect(() => {
    const titles = titlesOn.get(screen) ?? new Map<number, string>();
    titlesOn.set(screen, titles);
    const show = (): void =>
      void screen.terminal.setTitle(titles.get(Math.max(...titles.keys())) ?? null);
    titles.set(rank, title);
    show();
    return () => {
      titles.delete(rank);
      show();
    };
  }, [screen, rank, title]);
}
