import type { InputEvent, SCREEN } from "../../curses/host.js";

export type KeyEvent = Extract<InputEvent, { type: "key" }>;
export type MouseReport = Extract<InputEvent, { type: "mouse" }>;
export type MouseTracking = Parameters<SCREEN["terminal"]["setMouse"]>[0];
