import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import type { cchar_t } from "../../src/curses/index.js";
import { CALLS, type Call, type Kind, type Result, updates } from "./calls.js";
import type { Argument, Program } from "./program.js";

const SOURCE = fileURLToPath(new URL("driver.c", import.meta.url));
const CACHE = fileURLToPath(new URL("../../.cache/oracle", import.meta.url));

/** A bad read or write ends the program, which then disagrees at that step. */
const VALGRIND = [
  "valgrind",
  "--quiet",
  "--exit-on-first-error=yes",
  "--error-exitcode=1",
  "--undef-value-errors=no",
  "--redzone-size=128",
];

const READERS: Partial<Record<Kind, string>> = {
  win: "read_window",
  panel: "read_panel",
  wch: "read_cchar",
  wline: "read_cchar",
  wblank: "read_cchar",
  str: "read_text",
  ascii: "read_text",
  percentC: "read_text",
  wstr: "read_wide_text",
  chs: "read_chtypes",
  wchs: "read_cchars",
};

/** For each result: the pointers that C fills, and the statement around the call, which is `@`. */
const SHIMS: Record<Result, [outputs: string[], statement: string]> = {
  int: [[], "emit(@)"],
  void: [[], "@"],
  inch: [[], "emit_inch(@)"],
  cchar: [["cchars"], "emit_cchars(@, cchars)"],
  str: [["text"], "emit_text(@, text)"],
  wstr: [["wide"], "emit_wide_text(@, wide)"],
  chs: [["chtypes"], "emit_chtypes(@, chtypes)"],
  wchs: [["cchars"], "emit_cchars(@, cchars)"],
  attrs: [["&attrs", "&pair"], "status = @; emit_pair(status, attrs, (unsigned short)pair)"],
  region: [["&top", "&bottom"], "status = @; emit_pair(status, top, bottom)"],
  win: [[], "emit_window(@)"],
  newWin: [[], "KEEP(windows, @)"],
  delWin: [[], "FORGET(windows, WINDOWS, a0, @)"],
  panel: [[], "emit_panel(@)"],
  newPanel: [[], "KEEP(panels, @)"],
  delPanel: [[], "FORGET(panels, PANELS, a0, @)"],
};

const UPDATE = "emit(status = @); has_updated = status == OK";

function dispatchCase(entry: Call, index: number): string {
  const { name, kinds, result, hasOpts } = entry;
  const [outputs, statement] = SHIMS[result];
  const reads = kinds.map((kind, at) => `__auto_type a${at} = ${READERS[kind] ?? "read_int"}();`);
  const args = kinds.map((_, at) => `a${at}`);
  args.splice(kinds.at(-1) === "n" ? -1 : args.length, 0, ...outputs);
  const call = `${name}(${[...args, ...(hasOpts ? ["NULL"] : [])].join(", ")})`;
  return `case ${index}: { name = "${name}"; ${reads.join(" ")} ${(updates(entry) ? UPDATE : statement).replaceAll("@", call)}; break; }\n`;
}

/** The path of the driver, which is compiled if it or the calls have changed. */
export function driverPath(): string {
  const dispatch = CALLS.map(dispatchCase).join("");
  const version = createHash("sha256").update(readFileSync(SOURCE)).update(dispatch).digest("hex");
  const folder = `${CACHE}/${version.slice(0, 12)}`;
  const driver = `${folder}/driver`;
  if (!existsSync(driver)) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(`${folder}/calls.inc`, dispatch);
    const flags = [
      "-O1",
      "-g",
      "-Wno-format-security",
      `-I${folder}`,
      "-lpanelw",
      "-lncursesw",
      "-ltinfo",
    ];
    execFileSync("cc", [SOURCE, "-o", `${driver}.${process.pid}`, ...flags]);
    renameSync(`${driver}.${process.pid}`, driver);
  }
  return driver;
}

function encode(value: Argument): string {
  if (typeof value === "number" || value === null) return String(value ?? 0);
  if (typeof value === "string") return encode([...value].map((ch) => ch.codePointAt(0) ?? 0));
  if (Array.isArray(value)) return [value.length, ...value.map(encode)].join(" ");
  const { text, attrs, pair }: cchar_t = value;
  return `${encode(text)} ${attrs} ${pair}`;
}

/** A program as the line of numbers that the driver reads. */
export function encodeProgram({ lines, columns, hasColors, hasWideText, steps }: Program): string {
  const calls = steps.map(({ call, args }) => [CALLS.indexOf(call), ...args.map(encode)].join(" "));
  return `${[lines, columns, Number(hasColors), Number(hasWideText), steps.length, ...calls].join(" ")}\n`;
}

function runDriver(programs: Program[], flags: string[]): string {
  const input = programs.map(encodeProgram).join("");
  const driver = [driverPath(), ...flags];
  const [command, ...args] = process.env.ORACLE_VALGRIND ? [...VALGRIND, ...driver, "-u"] : driver;
  const env = { PATH: process.env.PATH };
  return execFileSync(command, args, { input, encoding: "utf8", maxBuffer: 2 ** 30, env });
}

/** For each program, the digest of every step on ncurses. A crash ends the list with NaN. */
export function digestsOnNcurses(programs: Program[]): number[][] {
  const lines = runDriver(programs, []).split("\n").slice(0, -1);
  return lines.map((line) => line.trim().split(" ").map(Number));
}

/** Everything that the digests of `program` are made from, as text. */
export function traceOnNcurses(program: Program): string {
  return runDriver([program], ["-v"]).trimEnd();
}
