import type { ReactNode } from "react";
import { type Key, Text, useWindowSize } from "react-curses";
import { Dialog, useTheme } from "react-curses/widgets";

const KEY_WIDTH = 18;
const KEYS: [keys: string, action: string][] = [
  ["j k  Down Up", "One line down, up"],
  ["Space b  PgDn PgUp", "One page down, up"],
  ["d u", "Half a page down, up"],
  ["g G  Home End", "The start, the end"],
  ["42g  50%", "Line 42, half way"],
  ["Left Right", "Scroll sideways"],
  ["w", "Wrap long lines, or stop"],
  ["/", "Search; a capital makes case count"],
  ["n N", "The next match, the previous one"],
  ["Esc", "Clear the search"],
  ["F", "Follow a growing file, or stop"],
  ["? h", "This help"],
  ["q", "Quit"],
];

/** The same list for `--help`. */
export const KEY_LIST: string = KEYS.map(
  ([keys, action]) => `  ${keys.padEnd(KEY_WIDTH)}  ${action}`,
).join("\n");

export function Help({ onClose }: { onClose: () => void }): ReactNode {
  const { accent } = useTheme();
  const { columns } = useWindowSize();
  const isWide = columns >= 60;
  // The keys that move have no text. They scroll the dialog, on a screen too small for it.
  const onKey = (input: string, key: Key): boolean => {
    const closes = key.return || (input !== "" && !key.ctrl);
    if (closes) onClose();
    return closes;
  };
  return (
    <Dialog title="Help" onClose={onClose} onKey={onKey} closeOnClickOutside>
      {KEYS.map(([keys, action]) => (
        <Text key={keys} wrap="wrap">
          <Text bold color={accent}>
            {isWide ? keys.padEnd(KEY_WIDTH + 2) : `${keys} `}
          </Text>
          {action}
        </Text>
      ))}
    </Dialog>
  );
}
