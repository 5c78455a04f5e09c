import { delwin, limits, newpad, set_term, type WINDOW } from "../../curses/host.js";
import { layOut } from "../layout/layout.js";
import type { StaticNode } from "../nodes/static-node.js";
import { contentRows } from "./content-rows.js";
import type { Display } from "./display.js";
import { OwnSurface } from "./own-surface.js";
import { Stage } from "./stage.js";

/** Paints a batch of `<Static>` items on a stage of their own, and has the display print it. */
export function printStatic(node: StaticNode, display: Display): void {
  const { screen, columns } = display;
  const rows = Math.min(contentRows(node.body, display), limits.MAX_LINES);
  if (rows === 0) return;
  layOut(node.body, columns, rows, node.scene);
  set_term(screen);
  const page = newpad(rows, columns) as WINDOW;
  const stage = new Stage(new OwnSurface(node, newpad(1, 1) as WINDOW), page);
  stage.arrange();
  stage.paint();
  stage.refresh();
  display.print(page);
  stage.dispose();
  delwin(page);
}
