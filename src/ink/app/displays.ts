import { FullScreenDisplay, InlineDisplay } from "../../reconciler/extension.js";

// An Ink app reads keys only while it has asked for raw mode, and otherwise ends by itself.

export class MainDisplay extends InlineDisplay {
  override get alwaysReads(): boolean {
    return false;
  }
}

export class AlternateDisplay extends FullScreenDisplay {
  override get alwaysReads(): boolean {
    return false;
  }

  /** Asking for the content's rows makes a frame that is too tall show its end. */
  override fit(contentRows: () => number): number {
    contentRows();
    return this.rows;
  }
}
