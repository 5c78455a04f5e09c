import { createPad, delwin, MAX_LINES } from "../../curses/host.js";
import { layOut } from "../layout/layout.js";
import type { StaticNode } from "../nodes/static-node.js";
import { contentRows } from "./content-rows.js";
import type { Display } from "./display.js";
import { OwnSurface } from "./own-surface.js";
import { Stage } from "./stage.js";

/** Paints a batch of `<Static>` items on a stage of their own, and has the display print it. */
export function printStatic(node: StaticNode, display: Display): void {
  const { screen, columns } = display;
  const rows = Math.min(contentRows(node.body, display), MAX_LINES);
  if (rows === 0) return;
  layOut(node.body, columns, rows, node.scene);
  const page = createPad(screen, rows, columns);
  const stage = new Stage(new OwnSurface(node, createPad(screen, 1, 1)), page);
  stage.arrange();
  stage.paint();
  stage.compose();
  display.print(page);
  stage.root.dispose();
  delwin(page);
}
