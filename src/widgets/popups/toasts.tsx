import { type ReactNode, useEffect, useState } from "react";
import {
  Box,
  type BoxProps,
  Text,
  useInput,
  useScreenReader,
  useWindowSize,
} from "../../reconciler/index.js";
import { widgetMouse } from "../shared/control.js";
import { isText } from "../shared/text.js";
import { type Theme, ThemeProvider } from "../shared/theme.js";
import { Popup } from "./popup.js";

export interface ToastOptions {
  /** Gives it a colour and a symbol. Default: `"info"`. */
  type?: "info" | "success" | "warning" | "error";
  /** How many milliseconds it stays; `Infinity` for until it is dismissed. Default: 4000. */
  duration?: number;
}

export interface Toast extends ToastOptions {
  readonly id: number;
  readonly message: ReactNode;
  /** That of the component that showed it. */
  readonly theme: Theme;
  readonly dismiss: () => void;
}

const DEFAULT_DURATION = 4000;
/** Node would fire a longer timer at once. */
const LONGEST_TIMER = 2 ** 31 - 1;
const WIDEST = 48;
/** Above every dialog. */
const TOP_LAYER = Number.MAX_SAFE_INTEGER;

function ToastBox({ toast, ...rest }: BoxProps & { toast: Toast }): ReactNode {
  const { message, theme, dismiss } = toast;
  const type = toast.type ?? "info";
  const duration = toast.duration ?? DEFAULT_DURATION;
  useEffect(() => {
    if (duration > LONGEST_TIMER) return;
    const timer = setTimeout(dismiss, duration);
    return () => clearTimeout(timer);
  }, [dismiss, duration]);
  const color = theme[type === "info" ? "accent" : type];
  const { tick, cross } = theme.symbols;
  const symbol = { info: "", success: tick, warning: "!", error: cross }[type];
  const onClick = (): boolean => {
    dismiss();
    return true;
  };
  return (
    <Box
      aria-role={type === "error" || type === "warning" ? "alert" : "status"}
      aria-state={{ [type]: type !== "info" }}
      aria-live={type === "error" ? "assertive" : "polite"}
      borderStyle="round"
      borderColor={color}
      flexDirection="row"
      paddingX={1}
      gap={1}
      {...rest}
      {...widgetMouse({ onClick })}
    >
      {symbol !== "" && (
        <Text aria-hidden color={color} flexShrink={0}>
          {symbol}
        </Text>
      )}
      {isText(message) ? (
        <Text>{message}</Text>
      ) : (
        <ThemeProvider theme={theme}>{message}</ThemeProvider>
      )}
    </Box>
  );
}

/** At the top right, the newest first. Older ones show while they fit whole. */
export function Toasts({ toasts }: { toasts: readonly Toast[] }): ReactNode {
  const { rows, columns } = useWindowSize();
  const hasScreenReader = useScreenReader();
  const [heights, setHeights] = useState<Readonly<Record<number, number>>>({});
  // Esc goes on: the user may have meant it for the app.
  useInput((_input, key) => {
    if (key.escape) for (const { dismiss } of toasts) dismiss();
  });
  const measure = (id: number, height: number): void =>
    setHeights((old) =>
      Object.fromEntries(toasts.map((each) => [each.id, each.id === id ? height : old[each.id]])),
    );
  let bottom = 0;
  return (
    <Popup
      anchor={{ y: 0, x: 0, height: 0, width: columns }}
      aria-role=""
      placement="bottom-end"
      zIndex={TOP_LAYER}
      maxWidth={Math.min(WIDEST, columns)}
      borderStyle="none"
      padding={0}
    >
      {toasts.map((toast, index) => {
        bottom += heights[toast.id] ?? 0;
        return (
          <ToastBox
            key={toast.id}
            toast={toast}
            display={index === 0 || bottom <= rows || hasScreenReader ? "flex" : "none"}
            onLayout={({ height }) => height > 0 && measure(toast.id, height)}
          />
        );
      })}
    </Popup>
  );
}
