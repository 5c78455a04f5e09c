/** Capabilities by name. The type of a value gives its kind; `undefined` takes one away. */
export type Definitions = Record<string, true | number | string | undefined>;

const ESC = "\x1b";
const CSI = "\x1b[";
const SS3 = "\x1bO";

/** The same capabilities, with `prefix` before each value. */
function prefixed(prefix: string, rests: Record<string, string>): Definitions {
  return Object.fromEntries(Object.entries(rests).map(([name, rest]) => [name, prefix + rest]));
}

/** An `acsc` in which every one of `letters` stands for itself. */
function lineDrawing(letters: string): string {
  return letters.replace(/./g, "$&$&");
}

/** An `sgr` that adds each code when its condition holds. */
function renditions(codes: Record<string, string>): string {
  const steps = Object.entries(codes).map(([condition, code]) => `%?${condition}%t;${code}%;`);
  return `${CSI}0${steps.join("")}m`;
}

const SHIFT_CHARSET = "%?%p9%t\x0e%e\x0f%;";
const ALL_RENDITIONS = {
  "%p6": "1",
  "%p5": "2",
  "%p2": "4",
  "%p1%p3%|": "7",
  "%p4": "5",
  "%p7": "8",
};
const ALL_LINE_DRAWING = "+,-.0`afghijklmnopqrstuvwxyz{|}~";
const FUNCTION_KEY_CODES = [11, 12, 13, 14, 15, 17, 18, 19, 20, 21, 23, 24];

/** F1 to F12 and, as higher numbers, the same keys under each of xterm's `modifiers`. */
function functionKeys(modifiers: number[]): Definitions {
  const keys: Definitions = {};
  FUNCTION_KEY_CODES.forEach((code, index) => {
    const letter = "PQRS"[index];
    keys[`kf${index + 1}`] = letter ? SS3 + letter : `${CSI}${code}~`;
    modifiers.forEach((modifier, round) => {
      const number = index + 13 + round * 12;
      const rest = letter ? `1;${modifier}${letter}` : `${code};${modifier}~`;
      if (number < 64) keys[`kf${number}`] = CSI + rest;
    });
  });
  return keys;
}

/** What xterm sends for the function, cursor and editing keys with Shift, Alt and Ctrl. */
function modifiedKeys(): Definitions {
  const cursor = { kUP: "1A", kDN: "1B", kRIT: "1C", kLFT: "1D", kEND: "1F", kHOM: "1H" };
  const editing = { kIC: "2~", kDC: "3~", kPRV: "5~", kNXT: "6~" };
  const keys = {
    ...functionKeys([2, 5, 6, 3, 4]),
    ...prefixed(CSI, { kri: "1;2A", kind: "1;2B" }),
  };
  for (const [name, [code, final]] of Object.entries({ ...cursor, ...editing })) {
    for (let modifier = 2; modifier <= 7; modifier++) {
      keys[modifier === 2 ? name : name + modifier] = `${CSI}${code};${modifier}${final}`;
    }
  }
  return keys;
}

export function dumb(): Definitions {
  return { am: true, cols: 80, bel: "\x07", cr: "\r", cud1: "\n", ind: "\n" };
}

export function vt100(): Definitions {
  return {
    ...dumb(),
    ...{ msgr: true, xenl: true, it: 8, lines: 24 },
    ...{ cub1: "\b", ht: "\t", kbs: "\b", smacs: "\x0e", rmacs: "\x0f" },
    ...prefixed(ESC, { ri: "M", sc: "7", rc: "8", hts: "H", enacs: `(B${ESC})0` }),
    ...prefixed(CSI, { home: "H", cup: "%i%p1%d;%p2%dH", csr: "%i%p1%d;%p2%dr" }),
    ...prefixed(CSI, { cuu1: "A", cuf1: "C", tbc: "3g", smam: "?7h", rmam: "?7l" }),
    ...prefixed(`${CSI}%p1%d`, { cuu: "A", cud: "B", cuf: "C", cub: "D" }),
    ...prefixed(CSI, { clear: `H${CSI}J`, ed: "J", el: "K", el1: "1K" }),
    ...prefixed(CSI, { bold: "1m", smul: "4m", blink: "5m", rev: "7m", smso: "7m" }),
    ...prefixed(CSI, { rmul: "m", rmso: "m", sgr0: "m\x0f" }),
    ...prefixed(CSI, { smkx: `?1h${ESC}=`, rmkx: `?1l${ESC}>`, u6: "%i%d;%dR", u7: "6n" }),
    ...prefixed(SS3, { kcuu1: "A", kcud1: "B", kcuf1: "C", kcub1: "D", kent: "M" }),
    ...prefixed(SS3, { kf1: "P", kf2: "Q", kf3: "R", kf4: "S" }),
    sgr: renditions({ "%p1%p6%|": "1", "%p2": "4", "%p1%p3%|": "7", "%p4": "5" }) + SHIFT_CHARSET,
    acsc: lineDrawing("`afgjklmnopqrstuvwxyz{|}~"),
  };
}

export function vt102(): Definitions {
  return {
    ...vt100(),
    ...prefixed(CSI, { dch1: "P", dl1: "M", il1: "L", smir: "4h", rmir: "4l" }),
  };
}

/** What the VT220 added, and its imitators kept. */
function vt220Editing(): Definitions {
  return {
    ...vt102(),
    ...functionKeys([]),
    ...prefixed(`${CSI}%p1%d`, { dch: "P", dl: "M", ech: "X", ich: "@", il: "L" }),
    ...prefixed(CSI, { civis: "?25l", cnorm: "?25h", rmso: "27m", rmul: "24m" }),
    ...prefixed(CSI, { kich1: "2~", kdch1: "3~", kpp: "5~", knp: "6~" }),
    ...{ mir: true, kf5: undefined },
  };
}

export function vt220(): Definitions {
  const shown = { "%p6": "1", "%p2": "4", "%p4": "5", "%p1%p3%|": "7" };
  return {
    ...vt220Editing(),
    ...{ smkx: undefined, rmkx: undefined, kent: undefined },
    ...prefixed(ESC, { ind: "D", smacs: "(0", rmacs: "(B", enacs: ")0", sgr0: `[m${ESC}(B` }),
    ...prefixed(CSI, { kcuu1: "A", kcud1: "B", kcuf1: "C", kcub1: "D" }),
    sgr: `${renditions(shown)}%?%p9%t${ESC}(0%e${ESC}(B%;`,
  };
}

/** What the Linux console, screen, tmux and xterm have in common. */
function emulator(): Definitions {
  return {
    ...vt220Editing(),
    ...prefixed(CSI, { hpa: "%i%p1%dG", vpa: "%i%p1%dd", dim: "2m", op: "39;49m" }),
    ...prefixed(CSI, { khome: "1~", kend: "4~", kf5: "15~", kcbt: "Z", kmous: "M" }),
    ...{ AX: true, kbs: "\x7f", acsc: lineDrawing(ALL_LINE_DRAWING) },
  };
}

export function linux(): Definitions {
  const channels = [2, 3, 4].map((param) => `%p${param}%{255}%*%{1000}%/%02x`);
  const shown = { "%p1": "7", "%p2": "4", "%p3": "7", "%p4": "5", "%p5": "2", "%p6": "1" };
  return {
    ...emulator(),
    ...{ bce: true, ccc: true, ncv: 18, U8: 1, smkx: undefined, rmkx: undefined, kent: undefined },
    ...prefixed(ESC, { enacs: ")0", kcbt: "\t", oc: "]R", initc: `]P%p1%x${channels.join("")}` }),
    ...prefixed(CSI, { civis: `?25l${CSI}?1c`, cnorm: `?25h${CSI}?0c`, cvvis: `?25h${CSI}?8c` }),
    ...prefixed(CSI, { kcuu1: "A", kcud1: "B", kcuf1: "C", kcub1: "D", kb2: "G" }),
    ...prefixed(CSI, { kf1: "[A", kf2: "[B", kf3: "[C", kf4: "[D", kf5: "[E" }),
    ...prefixed(CSI, { ich1: "@", E3: "3J", flash: `?5h$<200/>${CSI}?5l` }),
    sgr: renditions(shown) + SHIFT_CHARSET,
  };
}

export function screen(): Definitions {
  const shown = { "%p6": "1", "%p1": "3", "%p2": "4", "%p3": "7", "%p4": "5", "%p5": "2" };
  return {
    ...emulator(),
    ...{ km: true, U8: 1, ech: undefined, smam: undefined, rmam: undefined, kent: undefined },
    ...prefixed(ESC, { cuu1: "M", nel: "E", flash: "g" }),
    ...prefixed(CSI, { smcup: "?1049h", rmcup: "?1049l", indn: "%p1%dS", rin: "%p1%dT" }),
    ...prefixed(CSI, { cnorm: `34h${CSI}?25h`, cvvis: "34l", cbt: "Z", smso: "3m", rmso: "23m" }),
    sgr: renditions(shown) + SHIFT_CHARSET,
  };
}

/** What tmux and xterm add to that. */
function modernExtras(): Definitions {
  return {
    ...modifiedKeys(),
    ...prefixed(CSI, { sitm: "3m", ritm: "23m", smxx: "9m", rmxx: "29m", invis: "8m" }),
    ...prefixed(CSI, { smso: "7m", rmso: "27m", Ss: "%p1%d q", Se: "2 q", E3: "3J" }),
    ...prefixed(CSI, { BE: "?2004h", BD: "?2004l", PS: "200~", PE: "201~" }),
  };
}

export function tmux(): Definitions {
  return {
    ...screen(),
    ...modernExtras(),
    ...{ hs: true, fsl: "\x07", Smulx: `${CSI}4:%p1%dm` },
    ...prefixed(`${ESC}]0;`, { tsl: "", TS: "", dsl: "\x07" }),
    sgr: renditions(ALL_RENDITIONS) + SHIFT_CHARSET,
  };
}

export function xterm(): Definitions {
  return {
    ...emulator(),
    ...modernExtras(),
    ...{ bce: true, km: true, npc: true, XT: true, enacs: undefined },
    ...prefixed(ESC, { smacs: "(0", rmacs: "(B", sgr0: `(B${CSI}m`, nel: "E" }),
    ...prefixed(CSI, { smcup: `?1049h${CSI}22;0;0t`, rmcup: `?1049l${CSI}23;0;0t` }),
    ...prefixed(CSI, { clear: `H${CSI}2J`, indn: "%p1%dS", rin: "%p1%dT", cbt: "Z", kmous: "<" }),
    ...prefixed(CSI, { cnorm: `?12l${CSI}?25h`, cvvis: "?12;25h", flash: `?5h$<100/>${CSI}?5l` }),
    ...prefixed(CSI, { smglr: `?69h${CSI}%i%p1%d;%p2%ds`, mgc: "?69l" }),
    ...prefixed(SS3, { khome: "H", kend: "F", kbeg: "E" }),
    rep: `%p1%c${CSI}%p2%{1}%-%db`,
    sgr: `%?%p9%t${ESC}(0%e${ESC}(B%;${renditions(ALL_RENDITIONS)}`,
    acsc: lineDrawing("`afgijklmnopqrstuvwxyz{|}~"),
  };
}

/** How xterm's palette is changed and put back. */
export function xtermPalette(): Definitions {
  const channels = [2, 3, 4].map((param) => `%p${param}%{255}%*%{1000}%/%2.2X`);
  return {
    ccc: true,
    initc: `${ESC}]4;%p1%d;rgb:${channels.join("/")}${ESC}\\`,
    oc: `${ESC}]104\x07`,
  };
}

/** The capabilities that give a terminal 8, 16, 256 or 2²⁴ colours. */
export function colorDepth(colors: number): Definitions {
  const isDirect = colors > 256;
  const select = (plain: number, bright: number): string => {
    const high = isDirect
      ? `${plain}8:2::%p1%{65536}%/%d:%p1%{256}%/%{255}%&%d:%p1%{255}%&%d`
      : `%p1%{16}%<%t${bright}%p1%{8}%-%d%e${plain}8;5;%p1%d`;
    const low = `${plain}%p1%d`;
    return colors === 8 ? `${CSI}${low}m` : `${CSI}%?%p1%{8}%<%t${low}%e${high}%;m`;
  };
  return {
    colors,
    pairs: Math.min(colors * colors, 0x10000),
    setaf: select(3, 9),
    setab: select(4, 10),
    ...(isDirect && { RGB: true, CO: 8 }),
  };
}
