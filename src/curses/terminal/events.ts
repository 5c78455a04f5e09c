/** What a terminal tells its listeners, with the arguments that each event has. */
export interface TerminalEventMap {
  /** The screen has been resized; inline, only its columns. */
  resize: [];
  /** A frame is due: the output has drained, or the terminal is ours again. */
  repaint: [];
  /** `features` may have changed. */
  features: [];
  /** The terminal has sent a sequence that nobody typed. "features" follows. */
  reply: [sequence: string];
  /** A frame has been written. */
  frame: [bytes: number];
  /** The terminal has gone: a hang-up, a broken pipe, a closed stream. */
  close: [];
  /** The process is ending: the last chance to draw, and it must be synchronous. */
  exit: [];
  /** Program mode is about to end, for now or for good. */
  leave: [];
  /** The program has copied a text, whether or not a clipboard could be reached. */
  copy: [text: string];
}

export type TerminalEvent = keyof TerminalEventMap;
export type TerminalListener<Event extends TerminalEvent> = (
  ...args: TerminalEventMap[Event]
) => void;

/** The listeners of one terminal. */
export class TerminalEvents {
  private readonly listeners: { [Event in TerminalEvent]: readonly TerminalListener<Event>[] } = {
    resize: [],
    repaint: [],
    features: [],
    reply: [],
    frame: [],
    close: [],
    exit: [],
    leave: [],
    copy: [],
  };

  on<Event extends TerminalEvent>(event: Event, listener: TerminalListener<Event>): () => void {
    const lists: Record<Event, readonly TerminalListener<Event>[]> = this.listeners;
    lists[event] = [...lists[event], listener];
    return () => {
      lists[event] = lists[event].filter((other) => other !== listener);
    };
  }

  /** Tells whether anyone was listening. */
  emit<Event extends TerminalEvent>(event: Event, ...args: TerminalEventMap[Event]): boolean {
    const listeners = this.listeners[event];
    for (const listener of listeners) listener(...args);
    return listeners.length > 0;
  }
}
