import type { Key } from "../props/key.js";
import type { KeyEvent } from "./input-events.js";

export function toKey(event: KeyEvent, sequence: string): Key {
  const { name, code, shift, ctrl, meta, super: superKey, report } = event;
  return {
    name,
    code,
    sequence,
    upArrow: name === "up",
    downArrow: name === "down",
    leftArrow: name === "left",
    rightArrow: name === "right",
    pageUp: name === "pageup",
    pageDown: name === "pagedown",
    home: name === "home",
    end: name === "end",
    return: name === "enter",
    escape: name === "escape",
    tab: name === "tab",
    backspace: name === "backspace",
    delete: name === "delete",
    shift,
    ctrl,
    meta,
    super: superKey,
    hyper: report?.hyper ?? false,
    capsLock: report?.capsLock ?? false,
    numLock: report?.numLock ?? false,
    eventType: report?.eventType ?? "press",
  };
}
