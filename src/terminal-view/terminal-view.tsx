import {
  type ReactNode,
  useCallback,
  useEffectEvent,
  useInsertionEffect,
  useLayoutEffect,
  useMemo,
  useReducer,
  useRef,
} from "react";
import {
  type AriaProps,
  type Bounds,
  Column,
  type CursorPosition,
  type KeyHandler,
  type LayoutProps,
  matchKey,
  normalizeKeyName,
  type PropRules,
  type StyleProps,
  Text,
  useClipboard,
  useColorScheme,
  useFocus,
  useScreenReader,
  validateProps,
  type WINDOW,
  Window,
} from "../reconciler/index.js";
import { filling } from "../widgets/shared/size.js";
import { CellSelection } from "./cell-selection.js";
import { Child } from "./child/child.js";
import type { Pty, PtyExit } from "./child/pty.js";
import { bytesOfKey, bytesOfPaste, pageByKey, reportFocus } from "./keyboard.js";
import { textBetween } from "./lines.js";
import { paintScreen } from "./paint.js";
import { Pointer } from "./pointer.js";

export interface TerminalViewProps
  extends LayoutProps,
    Pick<StyleProps, "color" | "backgroundColor">,
    AriaProps {
  /** The child's pseudo-terminal. The app starts it and ends it. */
  pty: Pty;
  /** Keys that go to the app and not to the child, such as `["ctrl+b", "f10"]`. Default: none. */
  reservedKeys?: readonly string[];
  /** How many rows are kept above the screen. Default: 1000. */
  scrollback?: number;
  /** Takes the focus on mount and gives it back on unmount. Default: false. */
  autoFocus?: boolean;
  /** A name to focus it by, with `useFocusManager`. */
  id?: string;
  /** It got the focus. */
  onFocus?: () => unknown;
  /** It lost the focus. */
  onBlur?: () => unknown;
  /** Sees each key before the child does. Returning `true` consumes it. */
  onKey?: KeyHandler;
  /** The child named its window. The title has no control characters. */
  onTitleChange?: (title: string) => unknown;
  /** The child rang the bell. */
  onBell?: () => unknown;
  /** The child has ended, and all that it printed has been read. */
  onExit?: (exit: PtyExit) => unknown;
}

const MOST_SCROLLBACK = 1_000_000;

const RULES: PropRules = {
  pty: {
    expected: "an object with the methods write, resize, onData and onExit",
    accepts: (pty) =>
      ["write", "resize", "onData", "onExit"].every(
        (name) => typeof (pty as Record<string, unknown>)[name] === "function",
      ),
    isRequired: true,
  },
  reservedKeys: {
    expected: 'a list of keys such as "ctrl+b"',
    accepts: (keys) =>
      Array.isArray(keys) && keys.every((key) => typeof key === "string" && normalizeKeyName(key)),
  },
  scrollback: {
    expected: `a whole number from 0 to ${MOST_SCROLLBACK}`,
    accepts: (rows) =>
      Number.isInteger(rows) && Number(rows) >= 0 && Number(rows) <= MOST_SCROLLBACK,
  },
  id: "href",
  onTitleChange: "onKey",
  onBell: "onKey",
  onExit: "onKey",
};

function cursorOf({ terminal, modes, hasExited }: Child): CursorPosition | undefined {
  const { cursorY, cursorX, baseY, viewportY } = terminal.buffer.active;
  const y = cursorY + baseY - viewportY;
  if (hasExited || !modes.showsCursor || y >= terminal.rows) return undefined;
  return { y, x: Math.min(cursorX, terminal.cols - 1), shape: modes.cursorShape };
}

/** The rows in view, for a screen reader. */
function textInView({ terminal }: Child): string {
  const top = terminal.buffer.active.viewportY;
  const end = { row: top + terminal.rows - 1, column: terminal.cols };
  return textBetween(terminal, { row: top, column: 0 }, end).trimEnd();
}

/** The screen of a program that runs in a pseudo-terminal. */
export function TerminalView(props: TerminalViewProps): ReactNode {
  validateProps("TerminalView", props, RULES);
  const { pty, reservedKeys, scrollback, autoFocus, id, onFocus, onBlur, ...others } = props;
  const { onKey, onTitleChange, onBell, onExit, ...outer } = others;
  const child = Child.of(pty);
  const { isFocused } = useFocus({ autoFocus: !!autoFocus, id });
  const { copy } = useClipboard();
  const colorScheme = useColorScheme();
  const hasScreenReader = useScreenReader();
  const [paints, repaint] = useReducer((count: number) => count + 1, 0);
  const selection = useMemo(() => new CellSelection(child.terminal), [child]);
  const pointer = useMemo(
    () => new Pointer({ child, selection, repaint, copy }),
    [child, selection, copy],
  );

  const listeners = useRef({ onTitleChange, onBell, onExit });
  useInsertionEffect(() => {
    listeners.current = { onTitleChange, onBell, onExit };
    child.colorScheme = colorScheme;
    child.terminal.options.scrollback = scrollback ?? 1000;
  });
  // Not a layout effect, which would miss output while Suspense or `<Activity>` hid the view.
  useInsertionEffect(() => {
    const stopWatching = child.watch({
      onChange: repaint,
      onTitle: (title) => listeners.current.onTitleChange?.(title),
      onBell: () => listeners.current.onBell?.(),
      onExit: (exit) => listeners.current.onExit?.(exit),
    });
    return () => {
      stopWatching();
      pointer.stop();
      selection.clear();
    };
  }, [child, pointer, selection]);

  const room = useRef<Bounds>(null);
  const fit = (bounds: Bounds | null): void => {
    room.current = bounds;
    if (bounds !== null) child.resize(bounds.height, bounds.width);
    repaint();
  };
  // Another pty gets the same room, with no layout to say so.
  const fitAgain = useEffectEvent((_child: Child) => fit(room.current));
  useLayoutEffect(() => fitAgain(child), [child]);

  const wasFocused = useRef(false);
  const tellOfFocus = useEffectEvent(() => {
    reportFocus(child, isFocused);
    (isFocused ? onFocus : onBlur)?.();
  });
  useLayoutEffect(() => {
    if (wasFocused.current !== isFocused) tellOfFocus();
    wasFocused.current = isFocused;
  }, [isFocused]);

  const type = (bytes: string | undefined): boolean => {
    if (bytes === undefined || child.hasExited) return false;
    selection.clear();
    child.terminal.scrollToBottom();
    child.send(bytes);
    return true;
  };
  const handleKey: KeyHandler = (input, key) => {
    // While nothing has the focus, outermost elements are offered keys too.
    if (!isFocused) return false;
    if (onKey?.(input, key) === true) return true;
    if (matchKey(key, reservedKeys ?? []) !== undefined) return false;
    repaint();
    return pageByKey(child, key) || type(bytesOfKey(child, input, key));
  };
  const handlePaste = (text: string): boolean => {
    repaint();
    return isFocused && type(bytesOfPaste(child, text));
  };
  // The window is drawn again whenever this is a new function.
  const draw = useCallback(
    (win: WINDOW) => {
      selection.follow();
      paintScreen(win, child.terminal, selection);
    },
    [child, selection, paints],
  );

  return (
    <Column
      aria-role="log"
      {...filling(outer)}
      {...outer}
      onKey={handleKey}
      onPaste={handlePaste}
      claimsCtrlC
    >
      <Window
        flexGrow={1}
        draw={draw}
        onLayout={fit}
        cursor={isFocused ? cursorOf(child) : undefined}
        {...pointer.handlers}
      >
        {hasScreenReader ? <Text>{textInView(child)}</Text> : undefined}
      </Window>
    </Column>
  );
}
