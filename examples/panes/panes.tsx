import { type ReactNode, useLayoutEffect, useState } from "react";
import {
  Column,
  flushSync,
  type KeyBinding,
  type KeyHandler,
  matchKey,
  Text,
  useApp,
  useFocusManager,
  useKeys,
} from "react-curses";
import { TerminalView } from "react-curses/terminal-view";
import { KeyHints, useToast } from "react-curses/widgets";
import { explain } from "../explain.js";
import { Divided } from "./divided.js";
import * as layouts from "./layout.js";
import type { Shell, Shells } from "./shells.js";

/** How far a key moves a divider, as a percentage. */
const STEP = 5;

export interface PanesProps {
  shells: Pick<Shells, "start">;
  first: Shell;
  /** The key that comes before each command. */
  prefix: string;
}

export function Panes({ shells, first, prefix }: PanesProps): ReactNode {
  const { exit } = useApp();
  const { focus } = useFocusManager();
  const toast = useToast();
  const [layout, setLayout] = useState<layouts.Layout<Shell>>({ pane: first });
  const [active, setActive] = useState(first);
  const [titles, setTitles] = useState<Record<string, string>>({});
  const [isCommanding, setCommanding] = useState(false);
  const panes = layouts.panesOf(layout);
  useLayoutEffect(() => focus(active.id), [focus, active, layout]);

  const open = (direction: layouts.Direction): void => {
    try {
      const added = shells.start();
      setLayout(layouts.split(layout, active, added, direction));
      setActive(added);
    } catch (error) {
      toast(`No new shell: ${explain(error)}`, { type: "error" });
    }
  };
  const close = (shell: Shell): void => {
    const sibling = layouts.siblingOf(layout, shell);
    shell.hangUp();
    if (sibling === undefined) exit();
    else if (shell === active) setActive(layouts.panesOf(sibling)[0]);
    setLayout(layouts.close(layout, shell));
  };
  const step = (by: number): void =>
    setActive(panes[(panes.indexOf(active) + by + panes.length) % panes.length]);
  const once = (action: () => void) => (): void => {
    setCommanding(false);
    action();
  };
  const nudge = (direction: layouts.Direction, by: number) => (): void =>
    setLayout(layouts.nudge(layout, active, direction, by));

  const commands = [
    { keys: ["|", "%"], title: "split", run: once(() => open("row")) },
    { keys: ["-", '"'], title: "split below", run: once(() => open("column")) },
    { keys: ["o", "tab"], title: "next", run: once(() => step(1)) },
    { keys: ["O", "shift+tab"], run: once(() => step(-1)) },
    { keys: ["x"], title: "close", run: once(() => close(active)) },
    { keys: ["q"], title: "quit", run: () => exit() },
    { keys: ["left"], title: "or any arrow: resize", run: nudge("row", -STEP) },
    { keys: ["right"], run: nudge("row", STEP) },
    { keys: ["up"], run: nudge("column", -STEP) },
    { keys: ["down"], run: nudge("column", STEP) },
  ] satisfies KeyBinding[];
  const begin = { keys: [prefix], title: "commands", run: () => setCommanding(true) };
  const bindings = isCommanding ? commands : [begin];
  const reservedKeys = bindings.flatMap(({ keys }) => keys);
  useKeys(bindings);

  // A key that is no command ends the commands. The prefix itself then goes to the shell.
  const handleKey: KeyHandler = (_input, key) => {
    if (!isCommanding || matchKey(key, reservedKeys)) return false;
    setCommanding(false);
    return !matchKey(key, [prefix]);
  };

  // An exit is committed at once, as the next shell to end must see the layout without this one.
  const renderPane = (shell: Shell): ReactNode => (
    <Column key={shell.id} flexGrow={1} onMouseDown={() => setActive(shell)}>
      <Text wrap="truncate" inverse={shell === active} dim={shell !== active}>
        {` ${panes.indexOf(shell) + 1} ${titles[shell.id] || shell.name} `}
      </Text>
      <TerminalView
        id={shell.id}
        pty={shell.pty}
        reservedKeys={reservedKeys}
        onKey={handleKey}
        onFocus={() => setActive(shell)}
        onTitleChange={(title) => setTitles((old) => ({ ...old, [shell.id]: title }))}
        onExit={() => flushSync(() => close(shell))}
      />
    </Column>
  );
  return (
    <Column flexGrow={1}>
      <Divided
        layout={layout}
        renderPane={renderPane}
        onShare={(split, share) => setLayout(layouts.setShare(layout, split, share))}
        onDividerFocus={() => focus(active.id)}
      />
      <KeyHints />
    </Column>
  );
}
