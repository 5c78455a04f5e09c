import { useMemo } from "react";
import {
  type Color,
  type StyleProps,
  useCapabilities,
  useColorScheme,
} from "../../reconciler/index.js";
import { type Symbols, useTheme } from "../../widgets/index.js";
import type { Role } from "./span.js";

/** How one side of a change looks. */
export interface ChangeStyles {
  readonly line: StyleProps;
  readonly word: StyleProps;
}

/** The styles and symbols of content, for one terminal and theme. */
export interface Typography {
  readonly roles: Readonly<Record<Role, StyleProps>>;
  /** From level 1 down. The last serves the deeper ones too. */
  readonly headings: readonly StyleProps[];
  readonly accent: StyleProps;
  readonly muted: StyleProps;
  readonly added: ChangeStyles;
  readonly removed: ChangeStyles;
  /** Whether a changed line has a background, which leaves the foreground to syntax colours. */
  readonly hasTints: boolean;
  readonly bullets: string;
  readonly arrow: string;
  readonly symbols: Symbols;
}

type Scheme = "light" | "dark" | "unknown";
type Hues = Record<"purple" | "green" | "orange" | "blue" | "teal" | "red" | "gray", Color>;

/** With an unknown background, middle tones that read on black and on white. */
const RICH_HUES: Record<Scheme, Hues> = {
  dark: { purple: 176, green: 114, orange: 215, blue: 75, teal: 80, red: 210, gray: 246 },
  light: { purple: 90, green: 22, orange: 94, blue: 25, teal: 23, red: 124, gray: 241 },
  unknown: { purple: 133, green: 28, orange: 166, blue: 32, teal: 30, red: 167, gray: 243 },
};

const BASIC: Hues = {
  purple: "magenta",
  green: "green",
  orange: "red",
  blue: "default",
  teal: "default",
  red: "red",
  gray: "default",
};

/** Yellow and cyan fade on white, and blue on black. */
const BASIC_HUES: Record<Scheme, Hues> = {
  dark: { ...BASIC, orange: "yellow", blue: "cyan", teal: "cyan" },
  light: { ...BASIC, blue: "blue", teal: "blue" },
  unknown: BASIC,
};

/** The backgrounds of a line and of its changed words. The 256 colours have none this faint. */
const TINTS = {
  dark: { added: ["#12301c", "#1b4f2b"], removed: ["#3a181b", "#66242a"] },
  light: { added: ["#e2fbe8", "#abf0bc"], removed: ["#ffebe9", "#ffc4c2"] },
} as const;

function rolesOf(hues: Hues, colorCount: number): Typography["roles"] {
  const isMono = colorCount === 0;
  return {
    code: isMono ? { bold: true } : { color: hues.orange },
    link: { color: hues.blue, underline: true },
    keyword: { color: hues.purple, bold: isMono },
    string: { color: hues.green },
    literal: { color: hues.orange },
    comment: colorCount >= 256 ? { color: hues.gray } : { dimColor: true },
    function: { color: hues.blue },
    type: { color: hues.teal },
    property: { color: hues.teal },
    added: { color: hues.green },
    removed: { color: hues.red },
  };
}

/** The typography for this terminal, its colour scheme and the theme here. */
export function useTerminalTypography(): Typography {
  const { accent, muted, symbols } = useTheme();
  const { colorCount, hasUnicode } = useCapabilities();
  const scheme = useColorScheme() ?? "unknown";
  return useMemo(() => {
    const roles = rolesOf((colorCount >= 256 ? RICH_HUES : BASIC_HUES)[scheme], colorCount);
    const tints = colorCount > 256 && scheme !== "unknown" ? TINTS[scheme] : null;
    const changeOf = (side: "added" | "removed"): ChangeStyles =>
      tints === null
        ? { line: roles[side], word: { inverse: true } }
        : {
            line: { backgroundColor: tints[side][0] },
            // Syntax colours are too faint on the stronger tint.
            word: { color: "default", backgroundColor: tints[side][1], bold: true },
          };
    return {
      roles,
      headings: [
        { bold: true, color: accent, underline: true },
        { bold: true, color: accent },
        { bold: true },
        { bold: true, italic: true },
      ],
      accent: { color: accent },
      muted,
      added: changeOf("added"),
      removed: changeOf("removed"),
      hasTints: tints !== null,
      bullets: hasUnicode ? "•◦▪" : "*-+",
      arrow: hasUnicode ? "→" : "->",
      symbols,
    };
  }, [accent, muted, symbols, colorCount, hasUnicode, scheme]);
}
