import { createContext, type ReactNode, useContext, useMemo } from "react";
import {
  type Color,
  type StyleProps,
  useCapabilities,
  useColorScheme,
  validateProps,
} from "../../reconciler/index.js";
import { isRecord, required, rule } from "./check.js";

const UNICODE_SYMBOLS = {
  pointer: "❯",
  tick: "✓",
  cross: "✗",
  checked: "[x]",
  unchecked: "[ ]",
  radioOn: "(•)",
  radioOff: "( )",
  collapsed: "▸",
  expanded: "▾",
  ascending: "▲",
  descending: "▼",
  mask: "•",
  scrollThumb: "█",
  scrollTrack: "│",
  barTrack: "░",
  /** A cell of a bar, from the least full to the full one. */
  barSteps: "▏▎▍▌▋▊▉█",
  /** A cell of a sparkline, from the lowest to the full one. */
  sparkSteps: "▁▂▃▄▅▆▇█",
};

/** The characters that widgets draw with. */
export type Symbols = Readonly<typeof UNICODE_SYMBOLS>;

const ASCII_SYMBOLS: Symbols = {
  ...UNICODE_SYMBOLS,
  pointer: ">",
  tick: "*",
  cross: "x",
  radioOn: "(*)",
  collapsed: "+",
  expanded: "-",
  ascending: "^",
  descending: "v",
  mask: "*",
  scrollThumb: "#",
  scrollTrack: "|",
  barTrack: "-",
  barSteps: "#",
  sparkSteps: "_.-=#",
};

/** The colours, styles and symbols of every widget. */
export interface Theme {
  /** What has the focus or is active. */
  readonly accent: Color;
  readonly success: Color;
  readonly warning: Color;
  readonly error: Color;
  /** Placeholders, hints and what is disabled. */
  readonly muted: StyleProps;
  /** The current row, tab or button while it has the focus, and selected text. */
  readonly selection: StyleProps;
  /** The current row or tab while the focus is elsewhere. */
  readonly inactiveSelection: StyleProps;
  readonly symbols: Symbols;
}

/** The parts of a theme to change. */
export type ThemeOverrides = Partial<Omit<Theme, "symbols">> & { symbols?: Partial<Symbols> };

export interface ThemeProviderProps {
  /** Laid over the theme around it. */
  theme: ThemeOverrides;
  children?: ReactNode;
}

/** With an unknown background, middle tones that read on black and on white. */
const RICH_COLORS = {
  dark: { accent: 75, success: 114, warning: 215, error: 203 },
  light: { accent: 25, success: 22, warning: 130, error: 160 },
  unknown: { accent: 32, success: 28, warning: 166, error: 196 },
} as const;

const BASIC = { accent: "cyan", success: "green", warning: "yellow", error: "red" } as const;
/** Cyan and yellow fade on white. */
const BASIC_COLORS = {
  dark: BASIC,
  light: { ...BASIC, accent: "blue", warning: "magenta" },
  unknown: BASIC,
} as const;

const OverridesContext = createContext<ThemeOverrides>({});

const definedParts = (parts: object | undefined): object =>
  Object.fromEntries(Object.entries(parts ?? {}).filter(([, part]) => part !== undefined));

const aTheme = required(
  rule(
    "an object whose symbols, if any, are strings that are not empty",
    (theme) =>
      isRecord(theme) &&
      Object.values(definedParts(theme.symbols as object)).every(
        (s) => typeof s === "string" && s !== "",
      ),
  ),
);

function checkTheme(theme: ThemeOverrides): void {
  validateProps("ThemeProvider", { theme }, { theme: aTheme });
  for (const part of ["accent", "success", "warning", "error"] as const) {
    const name = `theme.${part}`;
    validateProps("ThemeProvider", { [name]: theme[part] }, { [name]: "color" });
  }
}

/** Changes the theme of the widgets inside it. */
export function ThemeProvider({ theme, children }: ThemeProviderProps): ReactNode {
  checkTheme(theme);
  const outer = useContext(OverridesContext);
  const merged = useMemo(
    () => ({
      ...outer,
      ...definedParts(theme),
      symbols: { ...outer.symbols, ...definedParts(theme.symbols) },
    }),
    [outer, theme],
  );
  return <OverridesContext value={merged}>{children}</OverridesContext>;
}

/** The theme here. No state rests on colour alone, so it reads on a mono terminal too. */
export function useTheme(): Theme {
  const overrides = useContext(OverridesContext);
  const { colorCount, hasUnicode } = useCapabilities();
  const scheme = useColorScheme() ?? "unknown";
  const colors = (colorCount >= 256 ? RICH_COLORS : BASIC_COLORS)[scheme];
  const symbols = hasUnicode ? UNICODE_SYMBOLS : ASCII_SYMBOLS;
  return useMemo(() => {
    const color = overrides.accent ?? colors.accent;
    return {
      ...colors,
      muted: { dimColor: true },
      selection: { inverse: true, color },
      inactiveSelection: { bold: true, color },
      ...overrides,
      symbols: { ...symbols, ...overrides.symbols },
    };
  }, [overrides, colors, symbols]);
}
