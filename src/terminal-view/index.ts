export type { Pty, PtyExit } from "./child/pty.js";
export { TerminalView, type TerminalViewProps } from "./terminal-view.js";
