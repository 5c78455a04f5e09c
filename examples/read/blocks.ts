import { type Block, codeBlocks, diffBlocks, markdownBlocks } from "react-curses/content";
import type { Contents } from "./input.js";

/** How the user wants things shown. */
export interface Settings {
  readonly isSplit: boolean;
  readonly showAddresses: boolean;
  readonly lineNumbers: boolean;
}

export function blocksOf(
  { text, kind }: Pick<Contents, "text" | "kind">,
  settings: Settings,
): Block[] {
  const { isSplit, showAddresses, lineNumbers } = settings;
  if (kind === "markdown") return markdownBlocks(text, { showAddresses });
  if (kind === "patch")
    return diffBlocks({ patch: text, view: isSplit ? "split" : "unified", lineNumbers });
  const isProse = kind === "text" || kind === "txt";
  return codeBlocks(text, { language: kind, lineNumbers, wrap: isProse ? "wrap" : "hard" });
}
