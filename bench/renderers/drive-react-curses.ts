import { setTimeout as sleep } from "node:timers/promises";
import { type Instance, render } from "react-curses";
import type { Kit } from "../scenes/trees.js";
import { drive } from "./drive.js";

export function driveReactCurses(kit: Kit): Promise<void> {
  let app: Instance;
  return drive(
    kit,
    (element, onFrame) => {
      app = render(element, { onFrame, inline: process.argv[2] === "tall" });
    },
    async () => {
      while (app.screen.terminal.isCongested) await sleep(1);
    },
  );
}
