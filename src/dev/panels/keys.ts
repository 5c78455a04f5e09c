import { normalizeKeyName } from "../../reconciler/index.js";

/** The key that opens and closes each panel. */
export interface PanelKeys {
  readonly console: string;
  readonly frames: string;
}

/** Ends the process with one line if `setting` is not two keys. */
export function readPanelKeys(setting: string | undefined): PanelKeys {
  const [first, second, ...others] = (setting || "f8 f9").trim().split(/\s+/).map(normalizeKeyName);
  if (first && second && others.length === 0) return { console: first, frames: second };
  console.error('react-curses dev: REACT_CURSES_DEV_KEYS needs two keys, such as "ctrl+o ctrl+p"');
  process.exit(1);
}
