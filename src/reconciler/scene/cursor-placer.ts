import { getcurx, getcury, isLive, setsyx } from "../../curses/host.js";
import { contains, isEmpty } from "../layout/rect.js";
import { locate } from "../nodes/geometry.js";
import { type HostNode, isShown } from "../nodes/host-node.js";
import type { CursorPosition } from "../props/event-types.js";
import type { Scene } from "./scene.js";
import type { Surface } from "./surface.js";

/** Shows the terminal's cursor where the tree asks for it, and otherwise leaves it to the program. */
export class CursorPlacer {
  /** While the tree has the cursor: whether the program had it hidden. */
  private wasHidden: boolean | null = null;
  private shape: CursorPosition["shape"];

  constructor(private readonly scene: Scene) {}

  /** A cursor that the program shows with `curs_set` follows the window that it refreshed last. */
  place(lastRefreshed: Surface | null): void {
    const { display, screen, stage } = this.scene;
    const { wanted } = this;
    if (wanted !== undefined && contains(stage.root.view, wanted.y, wanted.x)) {
      this.take(wanted.shape);
      this.moveTo(wanted.y, wanted.x);
      return;
    }
    this.release();
    if (screen.terminal.cursorVisibility !== 0 && lastRefreshed && isLive(lastRefreshed.win)) {
      const { win, y, x } = lastRefreshed;
      this.moveTo(y + getcury(win), x + getcurx(win));
    } else if (display.ownsScreen) {
      this.park();
    }
  }

  release(): void {
    if (this.wasHidden === null) return;
    if (this.wasHidden) this.scene.screen.terminal.setCursorVisibility(0);
    this.setShape(undefined);
    this.wasHidden = null;
  }

  /** A braille display or a magnifier follows the cursor, hidden or not, so it rests on the focus. */
  private park(): void {
    const { listeners, screen } = this.scene;
    const isFree = screen.terminal.cursorVisibility === 0;
    const node = isFree ? (listeners.focusedItem ?? listeners.focus.focusedNode) : null;
    const view = node === null ? null : locate(node).view;
    if (view === null || isEmpty(view)) setsyx(-1, -1);
    else this.moveTo(view.top, view.left);
  }

  /** Where on the stage the cursor is asked for and can be seen. The latest to ask has it. */
  private get wanted(): CursorPosition | undefined {
    const { covers, listeners, view } = this.scene;
    const { hookCursors, cursorNodes } = listeners;
    let found: CursorPosition | undefined;
    for (const { position } of hookCursors) found = position ?? found;
    // Such a row counts from the top of the root, which a tall one has above the stage.
    if (found !== undefined && !covers.isUp) found = { ...found, y: found.y - view.top };
    for (const node of cursorNodes) found = this.visibleCursor(node) ?? found;
    return found;
  }

  private visibleCursor(node: HostNode): CursorPosition | undefined {
    const { cursor } = node.props;
    if (!cursor || !isShown(node)) return undefined;
    const { y: top, x: left, width, view, surface } = locate(node);
    const y = top + cursor.y;
    const x = left + cursor.x;
    // A caret may stand just past the end of its text.
    const isInView =
      contains(view, y, cursor.x === width ? x - 1 : x) || (width === 0 && cursor.x === 0);
    return isInView && this.scene.stage.surfaceAt(y, x) === surface
      ? { ...cursor, y, x }
      : undefined;
  }

  private take(shape: CursorPosition["shape"]): void {
    const { terminal } = this.scene.screen;
    this.wasHidden ??= terminal.cursorVisibility === 0;
    if (terminal.cursorVisibility === 0) terminal.setCursorVisibility(1);
    this.setShape(shape);
  }

  private setShape(shape: CursorPosition["shape"]): void {
    if (shape !== this.shape) this.scene.screen.terminal.setCursorShape(shape ?? "default");
    this.shape = shape;
  }

  private moveTo(y: number, x: number): void {
    const { display, top, left } = this.scene;
    setsyx(display.target.offsetY + top + y, left + x);
  }
}
