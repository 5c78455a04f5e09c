import type { cchar_t } from "../../src/curses/index.js";
import type { Call } from "./calls.js";

/** Windows and panels are slot numbers, and -1 is null. */
export type Argument = number | string | cchar_t | null | number[] | cchar_t[];

export interface Step {
  readonly call: Call;
  readonly args: Argument[];
}

export interface Setup {
  readonly lines: number;
  readonly columns: number;
  readonly hasColors: boolean;
  readonly hasWideText: boolean;
}

export interface Program extends Setup {
  readonly steps: Step[];
}

export function describeStep({ call, args }: Step): string {
  return `${call.name}(${args.map((value) => JSON.stringify(value)).join(", ")})`;
}
