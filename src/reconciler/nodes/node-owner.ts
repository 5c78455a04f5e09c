import type { WINDOW } from "../../curses/host.js";
import type { LayoutObserver } from "../layout/layout.js";
import type { Rect } from "../layout/rect.js";
import type { ContainerNode } from "./container-node.js";
import type { Covers } from "./covers.js";
import type { HostNode } from "./host-node.js";
import type { Moves } from "./moves.js";
import type { StaticNode } from "./static-node.js";
import type { TextNode } from "./text-node.js";

/** The scene as its nodes see it: where they report what has changed. */
export interface NodeOwner extends LayoutObserver {
  needsLayout: boolean;
  /** The most rows that can show at once. */
  readonly maxRows: number;
  readonly covers: Covers;
  readonly moves: Moves;
  /** The texts that `noteText` has been given since the last commit. */
  readonly changedTexts: readonly TextNode[];
  readonly printer: {
    add(node: StaticNode): void;
    remove(node: StaticNode): void;
  };
  readonly listeners: {
    review(node: HostNode): void;
    noteLayout(node: HostNode): void;
  };
  readonly requestFrame: () => void;
  noteText(text: TextNode): void;
  noteBareText(container: ContainerNode): void;
  later(callback: () => unknown): void;
  commit(): void;
}

/** A surface as nodes see it. */
export interface NodeSurface {
  readonly win: WINDOW;
  /** Where the corner of its body is on the stage. */
  readonly y: number;
  readonly x: number;
  /** The cells of the stage that it covers, unless something lies above. */
  readonly view: Rect;
  /** Whether anything painted on it has ever reached past a side of its box. */
  readonly hasSpilled: boolean;
  damage(top: number, bottom: number): void;
  /** `damage`, where no wide character crosses a side of `cells`. */
  damageCells(cells: Rect): void;
  /** All that is painted in `cells` has moved up by `lines`, but for the rows that are damaged. */
  slide(cells: Rect, lines: number, isAllText: boolean): void;
  redraw(): void;
  hold(): void;
  dispose(): void;
}
