/** What an argument is, which decides how it is drawn at random and how C reads it. */
export type Kind =
  | "win"
  | "panel"
  | "y"
  | "x"
  | "lines"
  | "columns"
  | "screenY"
  | "screenX"
  | "n"
  | "shift"
  | "bool"
  | "ch"
  | "byte"
  | "char"
  | "percentC"
  | "line"
  | "blank"
  | "wch"
  | "wline"
  | "wblank"
  | "str"
  | "ascii"
  | "wstr"
  | "chs"
  | "wchs"
  | "attrs"
  | "pair"
  | "tab"
  | "size"
  | "terminalSize";

/** What a call gives back, which decides how C calls it and how both sides print it. */
export type Result =
  | "int"
  | "void"
  | "inch"
  | "cchar"
  | "str"
  | "wstr"
  | "chs"
  | "wchs"
  | "attrs"
  | "region"
  | "win"
  | "newWin"
  | "delWin"
  | "panel"
  | "newPanel"
  | "delPanel";

export interface Call {
  readonly name: string;
  readonly kinds: Kind[];
  readonly result: Result;
  /** Whether C takes a last, unused `opts`. */
  readonly hasOpts: boolean;
  /** How often it is drawn, relative to the others. */
  readonly weight: number;
}

function plain(names: string, args: string, result: Result = "int", weight = 4): Call[] {
  const words = args.split(" ").filter(Boolean);
  const kinds = words.filter((word) => word !== "opts") as Kind[];
  return names
    .split(" ")
    .map((name) => ({ name, kinds, result, hasOpts: words.includes("opts"), weight }));
}

/** `name` and `wname`. */
function both(names: string, args: string, result: Result = "int", weight = 4): Call[] {
  return names
    .split(" ")
    .flatMap((name) => [
      ...plain(`w${name}`, `win ${args}`, result, weight),
      ...plain(name, args, result, 1),
    ]);
}

/** `name`, `wname`, `mvname` and `mvwname`. */
function moving(names: string, args: string, result: Result = "int", weight = 3): Call[] {
  return names
    .split(" ")
    .flatMap((name) => [
      ...both(name, args, result, weight),
      ...plain(`mvw${name}`, `win y x ${args}`, result, weight),
      ...plain(`mv${name}`, `y x ${args}`, result, 1),
    ]);
}

const times = (count: number, kind: Kind) => `${kind} `.repeat(count);

/** Whether a call that succeeds ends with `doupdate`. */
export const updates = ({ name }: Call): boolean =>
  /^([wp]?refresh|doupdate|refresh_after_sigwinch)$/.test(name);

/** The terminal changes its size, and the program, which has not heard yet, refreshes twice. */
export const [SIGWINCH] = plain("refresh_after_sigwinch", "terminalSize terminalSize", "int", 0);

/** Every function that makes, changes or reads a window. */
export const CALLS: Call[] = [
  plain("newwin", "lines columns screenY screenX", "newWin", 30),
  plain("newpad", "size size", "newWin", 14),
  plain("derwin subpad", "win lines columns y x", "newWin", 25),
  plain("subwin", "win lines columns screenY screenX", "newWin", 15),
  plain("dupwin", "win", "newWin", 6),
  plain("delwin", "win", "delWin", 8),
  plain("mvwin", "win screenY screenX", "int", 8),
  plain("mvderwin", "win y x", "int", 12),
  plain("wresize", "win size size", "int", 10),
  plain("resizeterm resize_term", "size size", "int", 4),
  SIGWINCH,
  plain("is_term_resized", "size size", "int", 1),
  plain("wsyncup wsyncdown wcursyncup", "win", "void"),
  plain("syncok clearok leaveok idlok", "win bool"),
  plain("scrollok", "win bool", "int", 20),
  plain("immedok idcok", "win bool", "void", 2),
  plain("keypad nodelay notimeout", "win bool", "int", 1),
  both("timeout", "n", "void", 1),
  plain("wenclose", "win screenY screenX", "int", 2),
  plain("set_tabsize", "tab", "int", 2),
  both("move", "y x", "int", 12),

  both("refresh", "", "int", 10),
  plain("wnoutrefresh", "win", "int", 25),
  plain("doupdate", "", "int", 8),
  plain("prefresh pnoutrefresh", "win y x screenY screenX screenY screenX", "int", 20),
  plain("pechochar", "win ch"),
  plain("pecho_wchar", "win wch"),
  plain("touchwin untouchwin redrawwin is_wintouched", "win"),
  plain("touchline wredrawln", "win y n"),
  plain("wtouchln", "win y n bool"),
  plain("is_linetouched", "win y"),

  moving("addch", "ch", "int", 10),
  moving("add_wch", "wch", "int", 8),
  both("echochar", "ch"),
  both("echo_wchar", "wch"),
  moving("addstr", "str", "int", 12),
  moving("printw", "ascii", "int", 1),
  both("addch", "byte", "int", 16),
  both("echochar insch", "byte", "int", 5),
  both("printw", "percentC char", "int", 3),
  plain("pechochar", "win byte", "int", 2),
  moving("addnstr", "ascii n"),
  moving("addwstr", "wstr", "int", 10),
  moving("addnwstr", "wstr n"),
  moving("addchstr", "chs"),
  moving("addchnstr", "chs n"),
  moving("add_wchstr", "wchs"),
  moving("add_wchnstr", "wchs n"),
  moving("insch", "ch"),
  moving("ins_wch", "wch"),
  moving("insstr", "str"),
  moving("insnstr", "ascii n"),
  moving("ins_wstr", "wstr"),
  moving("ins_nwstr", "wstr n"),
  moving("delch", ""),
  both("insertln deleteln erase clear clrtoeol clrtobot standout standend", "", "int", 3),
  both("insdelln scrl", "shift"),
  plain("scroll", "win"),
  both("setscrreg", "y y", "int", 25),

  both("border", times(8, "line")),
  both("border_set", times(8, "wline")),
  plain("box", "win line line"),
  plain("box_set", "win wline wline"),
  moving("hline vline", "line n"),
  moving("hline_set vline_set", "wline n", "int", 2),

  both("attron attroff attrset", "attrs"),
  both("attr_on attr_off", "attrs opts"),
  both("attr_set", "attrs pair opts"),
  both("attr_get", "opts", "attrs", 2),
  both("color_set", "pair opts"),
  moving("chgat", "n attrs pair opts"),
  both("bkgd", "blank"),
  both("bkgdset", "blank", "void"),
  both("bkgrnd", "wblank"),
  both("bkgrndset", "wblank", "void"),
  both("getbkgrnd", "", "cchar", 1),
  plain("getbkgd", "win", "int", 2),

  plain("overlay overwrite", "win win", "int", 8),
  plain("copywin", "win win y x y x y x bool", "int", 25),

  moving("inch", "", "inch", 2),
  moving("in_wch", "", "cchar", 2),
  moving("instr", "", "str", 1),
  moving("innstr", "n", "str", 1),
  moving("inwstr", "", "wstr", 1),
  moving("innwstr", "n", "wstr", 1),
  moving("inchstr", "", "chs", 1),
  moving("inchnstr", "n", "chs", 1),
  moving("in_wchstr", "", "wchs", 1),
  moving("in_wchnstr", "n", "wchs", 1),
  plain(
    "getcury getcurx getbegy getbegx getmaxy getmaxx getpary getparx getattrs",
    "win",
    "int",
    1,
  ),
  plain("is_cleared is_idcok is_idlok is_immedok is_keypad is_leaveok", "win", "int", 1),
  plain("is_nodelay is_notimeout is_pad is_scrollok is_subwin is_syncok", "win", "int", 1),
  plain("wgetdelay", "win", "int", 1),
  plain("wgetparent", "win", "win", 1),
  plain("wgetscrreg", "win", "region", 1),

  plain("new_panel", "win", "newPanel", 20),
  plain("del_panel", "panel", "delPanel"),
  plain("hide_panel show_panel top_panel bottom_panel panel_hidden", "panel"),
  plain("move_panel", "panel screenY screenX", "int", 8),
  plain("replace_panel", "panel win"),
  plain("panel_above panel_below", "panel", "panel", 2),
  plain("panel_window", "panel", "win", 1),
  plain("update_panels", "", "void", 20),
].flat();

/** Each call as many times as its weight, to pick from. */
export const WEIGHTED_CALLS: Call[] = CALLS.flatMap((call) => new Array(call.weight).fill(call));
