/** What a terminal needs of the screen that draws on it and reads from it. */
export interface TerminalOwner {
  readonly keyboard: {
    readonly hasListeners: boolean;
    readonly isPassingOn: boolean;
    feed(chunk: Uint8Array | string): void;
    end(): void;
  };
  readonly updater: {
    readonly awaitsCursorReport: boolean;
    readonly isOutdated: boolean;
    tracksInlineTop: boolean;
    update(): void;
    invalidate(): void;
    startAfresh(): void;
    leave(erases: boolean): string;
    takePrinted(): Uint8Array;
    printAbove(text: string): void;
    reportCursorRow(row: number): void;
  };
  update(): void;
  /** Called once the terminal has a new size. */
  followTerminal(): void;
}
