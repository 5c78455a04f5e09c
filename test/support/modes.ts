import type { Emulator } from "./emulator.js";

/** What @xterm/headless keeps to itself. */
interface Core {
  coreService: { isCursorHidden: boolean; decPrivateModes: { cursorStyle?: string } };
  coreMouseService: { activeEncoding: string };
  buffer: { scrollTop: number; scrollBottom: number };
  _inputHandler: { _windowTitle: string; _curAttrData: { fg: number; bg: number } };
}

/** All the state that a program could leave a terminal in, apart from its text. */
export function modesOf({ xterm }: Emulator) {
  const { coreService, coreMouseService, buffer, _inputHandler } = (
    xterm as unknown as { _core: Core }
  )._core;
  return {
    ...xterm.modes,
    screen: xterm.buffer.active.type,
    isCursorHidden: coreService.isCursorHidden,
    cursorShape: coreService.decPrivateModes.cursorStyle,
    mouseEncoding: coreMouseService.activeEncoding,
    margins: [buffer.scrollTop, xterm.rows - 1 - buffer.scrollBottom],
    pen: [_inputHandler._curAttrData.fg, _inputHandler._curAttrData.bg],
    title: _inputHandler._windowTitle,
  };
}
