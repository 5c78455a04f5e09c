import type { Connection } from "./connection.js";
import type { Modes } from "./modes.js";
import type { Queries } from "./queries.js";

/** What is said to a terminal besides frames (modes and questions), and the replies it owes. */
export class Conversation {
  /** Whether anything has been sent since the terminal was taken. */
  hasBegun = false;

  constructor(
    private readonly connection: Connection,
    private readonly modes: Modes,
    readonly queries: Queries,
    private readonly isInline: boolean,
  ) {}

  /** `frame`, after the mode changes that are due and, with `mayAsk`, our questions. */
  introduce(frame: Uint8Array, mayAsk: boolean): Uint8Array {
    if (mayAsk && !this.hasBegun) this.connection.holdUnreadInput();
    let changes = this.modes.catchUp();
    // Replies that nobody reads would be echoed. Only a first full-screen frame wipes the probe.
    if (mayAsk && this.connection.inlet?.isAttached && (this.isInline || !this.hasBegun)) {
      changes += this.queries.ask(this.isInline);
    }
    this.hasBegun = true;
    return changes === "" ? frame : Buffer.concat([Buffer.from(changes, "latin1"), frame]);
  }

  /** Sends `lastWords` and undoes every mode. Returns what was typed meanwhile. */
  end(lastWords: Uint8Array, awaitsReport: boolean): string {
    const isReporting = awaitsReport || this.modes.isReporting;
    const restore = Buffer.from(this.modes.leaveAll(), "latin1");
    this.hasBegun = false;
    return this.settle(Buffer.concat([lastWords, restore]), isReporting);
  }

  /** Sends `bytes`, and reads what the terminal still owes us. Returns that, less the replies. */
  settle(bytes: Uint8Array = new Uint8Array(), isReporting = false): string {
    const { connection, queries } = this;
    const inlet = connection.drainableInlet();
    const fence = inlet !== null && isReporting ? queries.fence() : "";
    connection.send(Buffer.concat([bytes, Buffer.from(fence)]));
    const sentAt = performance.now();
    if (inlet === null || !connection.flush()) return "";
    queries.allowFor(performance.now() - sentAt);
    return queries.drain(inlet, isReporting);
  }
}
