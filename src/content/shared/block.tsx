import type { ReactElement, ReactNode } from "react";
import { Content } from "./content.js";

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
  /** The line of the source that it starts on, from 0. */
  readonly line: number;
  /** Whether it is a line of code, in a source file or a fence. */
  readonly isCode?: boolean;
  /** Set for a heading, and for the first row of a file or a hunk in a diff. */
  readonly heading?: Heading;
}

let nextKey = 0;

/** A block whose element is made when it is first asked for, as most in a long file never are. */
export class LazyBlock<Item> implements Block {
  readonly text: string;
  readonly line: number;
  readonly isCode?: boolean;
  readonly heading?: Heading;
  private made: ReactElement | undefined;

  constructor(
    private readonly item: Item,
    private readonly view: (item: Item) => ReactNode,
    { text, line, isCode, heading }: Omit<Block, "element">,
  ) {
    this.text = text;
    this.line = line;
    this.isCode = isCode;
    this.heading = heading;
  }

  get element(): ReactElement {
    this.made ??= <Content key={nextKey++}>{this.view(this.item)}</Content>;
    return this.made;
  }
}
