import type { MouseReport } from "./events.js";

// The bits of the first number of a mouse report.
export const REPORT_SHIFT = 4;
export const REPORT_META = 8;
export const REPORT_CTRL = 16;
export const REPORT_MOTION = 32;
export const REPORT_WHEEL = 64;
export const REPORT_EXTRA_BUTTON = 128;
export const REPORT_NO_BUTTON = 3;

/** What the legacy encodings add to each number, to make it printable. */
export const LEGACY_OFFSET = 32;
/** The furthest place that one byte can give; xterm sends 0 for anything beyond. */
export const LEGACY_LIMIT = 223;

function buttonOf(bits: number): number {
  const low = bits & 3;
  if (bits & REPORT_EXTRA_BUTTON) return 8 + low;
  if (bits & REPORT_WHEEL) return 4 + low;
  return low === REPORT_NO_BUTTON ? 0 : low + 1;
}

/** Reads mouse reports. It remembers the last press, as a legacy release names no button. */
export class MouseReportReader {
  private pressed = 0;

  /** `CSI M` and three bytes. */
  x10(bytes: string): MouseReport | null {
    const [bits, column, row] = [...bytes].map((byte) => byte.charCodeAt(0) - LEGACY_OFFSET);
    if (bits < 0) return null;
    return this.report(bits, column < 0 ? LEGACY_LIMIT : column, row < 0 ? LEGACY_LIMIT : row);
  }

  /** The SGR and urxvt forms: null for one that means nothing, undefined for any other sequence. */
  csi(parameters: string, final: string): MouseReport | null | undefined {
    if (final !== "M" && final !== "m") return undefined;
    // Some terminals give negative places while a drag is outside their window.
    const match = /^(<?)(\d{1,3});(-?\d{1,6});(-?\d{1,6})$/.exec(parameters);
    if (match === null) return undefined;
    const bits = Number(match[2]) - (match[1] === "<" ? 0 : LEGACY_OFFSET);
    return bits < 0 ? null : this.report(bits, Number(match[3]), Number(match[4]), final === "m");
  }

  private report(bits: number, column: number, row: number, isRelease = false): MouseReport | null {
    let button = buttonOf(bits);
    let action: MouseReport["action"] = "press";
    if (button >= 4 && button <= 7) {
      if (isRelease) return null;
      action = "wheel";
    } else if (bits & REPORT_MOTION && !isRelease) {
      action = "move";
    } else if (isRelease || button === 0) {
      action = "release";
      button ||= this.pressed;
    } else {
      this.pressed = button;
    }
    return {
      type: "mouse",
      action,
      button,
      y: Math.max(row - 1, 0),
      x: Math.max(column - 1, 0),
      shift: (bits & REPORT_SHIFT) !== 0,
      meta: (bits & REPORT_META) !== 0,
      ctrl: (bits & REPORT_CTRL) !== 0,
      super: false,
    };
  }
}
