import type { ReactElement } from "react";

/** A title in a document's outline. */
export interface Heading {
  /** From 1, the outermost. */
  readonly level: number;
  readonly title: string;
}

/** A part of a document that can be shown alone: a paragraph, a table's row, a line of code. */
export interface Block {
  readonly element: ReactElement;
  /** The words that it shows, for searching. */
  readonly text: string;
  /** Set for a heading, and for the first row of a file or a hunk in a diff. */
  readonly heading?: Heading;
}
