import { encode, limits } from "../curses/host.js";
import type { AppUnderTest } from "./app-under-test.js";
import { describe, errorWithScreen } from "./errors.js";
import { findIn } from "./find.js";
import type {
  MouseAction,
  MouseOptions,
  Place,
  Position,
  TestInstance,
  WheelTurn,
} from "./types.js";

const BUTTONS = { left: 1, middle: 2, right: 3 };
const WHEEL_BUTTONS = { up: 4, down: 5, left: 6, right: 7 };

function numberIn(numbers: Record<string, number>, what: string, name: string): number {
  if (Object.hasOwn(numbers, name)) return numbers[name];
  const known = Object.keys(numbers).map(describe).join(", ");
  throw new RangeError(`There is no ${what} ${describe(name)}: expected one of ${known}.`);
}

function locate(app: AppUnderTest, place: Place): Position {
  app.flush();
  const fail = (message: string): never => {
    throw errorWithScreen(message, app.lastFrame);
  };
  if (typeof place === "string" || place instanceof RegExp) {
    return findIn(app.screen.curscr, place) ?? fail(`${describe(place)} is not on the screen.`);
  }
  const { rows, columns } = app.output;
  const isOnScreen =
    limits.isWithin(place?.y, 0, rows - 1) && limits.isWithin(place.x, 0, columns - 1);
  return isOnScreen ? place : fail(`${JSON.stringify(place)} is not a cell of the screen.`);
}

function report(
  action: Parameters<typeof encode.encodeMouse>[0]["action"],
  at: Position,
  options: MouseOptions = {},
): string {
  return encode.encodeMouse({
    ...options,
    ...at,
    action,
    button: numberIn(BUTTONS, "button", options.button ?? "left"),
  });
}

const click = (at: Position, options?: MouseOptions): string =>
  report("press", at, options) + report("release", at, options);

function wheel(at: Position, turn: WheelTurn = 1): string {
  const direction = typeof turn === "string" ? turn : turn < 0 ? "up" : "down";
  const button = numberIn(WHEEL_BUTTONS, "direction", direction);
  const notch = encode.encodeMouse({ ...at, action: "wheel", button });
  return notch.repeat(typeof turn === "string" ? 1 : Math.abs(turn));
}

/** The harness's mouse: it sends what a terminal would. */
export function mouseActions(
  app: AppUnderTest,
): Pick<TestInstance, "click" | "doubleClick" | "tripleClick" | "hover" | "wheel" | "drag"> {
  const action =
    <Extra>(encode: (at: Position, extra?: Extra) => string): MouseAction<Extra> =>
    async (first: Place | number, second?: Extra | number, third?: Extra) => {
      const isPair = typeof first === "number";
      const at = locate(app, isPair ? { y: first, x: second as number } : first);
      await app.send(encode(at, isPair ? third : (second as Extra)));
    };
  return {
    click: action(click),
    doubleClick: action<MouseOptions>((at, options) => click(at, options).repeat(2)),
    tripleClick: action<MouseOptions>((at, options) => click(at, options).repeat(3)),
    hover: action<MouseOptions>((at, held) =>
      encode.encodeMouse({ ...held, ...at, action: "move", button: 0 }),
    ),
    wheel: action(wheel),
    async drag(from, to, options) {
      const [start, end] = [locate(app, from), locate(app, to)];
      await app.send(
        report("press", start, options),
        report("move", end, options),
        report("release", end, options),
      );
    },
  };
}
