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

/** The listeners of one event. Thousands of components may each come and go at a fixed cost. */
class Audience<Listener> {
  private readonly members = new Set<{ listener: Listener }>();
  private snapshot: readonly Listener[] | null = null;

  /** Those that there are now. A later change leaves the array as it is. */
  get listeners(): readonly Listener[] {
    this.snapshot ??= Array.from(this.members, ({ listener }) => listener);
    return this.snapshot;
  }

  add(listener: Listener): () => void {
    const member = { listener };
    this.members.add(member);
    this.snapshot = null;
    return () => {
      this.members.delete(member);
      this.snapshot = null;
    };
  }
}

/** The listeners of one terminal. */
export class TerminalEvents {
  private readonly audiences: { [Event in TerminalEvent]: Audience<TerminalListener<Event>> } = {
    resize: new Audience(),
    repaint: new Audience(),
    features: new Audience(),
    reply: new Audience(),
    frame: new Audience(),
    close: new Audience(),
    exit: new Audience(),
    leave: new Audience(),
    copy: new Audience(),
  };

  on<Event extends TerminalEvent>(event: Event, listener: TerminalListener<Event>): () => void {
    return this.audiences[event].add(listener);
  }

  /** Tells whether anyone was listening. */
  emit<Event extends TerminalEvent>(event: Event, ...args: TerminalEventMap[Event]): boolean {
    const { listeners } = this.audiences[event];
    for (const listener of listeners) listener(...args);
    return listeners.length > 0;
  }
}
