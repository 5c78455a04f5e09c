// The program that `react-curses dev` starts: `node dev.js FILE [ARGUMENT...]`.
import { pathToFileURL } from "node:url";
import { blameLinkError } from "./modules/blame.js";
import { ModuleGraph } from "./modules/graph.js";
import { findEdits, loadEdits } from "./modules/swap.js";
import { Workbench } from "./workbench.js";

/** examples/dev/swapping-run.ts hears these. */
function tell(reactCurses: "loaded" | "heard" | "swapped" | "restart", file?: string): void {
  process.send?.({ reactCurses, file }, undefined, undefined, () => {});
}

process.argv.splice(1, 1);
process.setSourceMapsEnabled(true);
const entry = process.argv[1];
const workbench = new Workbench();
const graph = new ModuleGraph(entry, (file) => tell("loaded", file));
/** A program that threw on its way up has no state worth keeping. */
let hasFailed = false;
let lastSave = Promise.resolve();

async function takeSave(): Promise<void> {
  // If the save before this one never finishes loading, the silence leads to a restart.
  tell("heard");
  try {
    // A syntax error is shown here, since a restart would only show it too.
    if (hasFailed) findEdits(graph.current);
    const outcome = hasFailed || !workbench.hasApps ? "restart" : await loadEdits(graph);
    if (outcome === "restart") return tell("restart");
    if (outcome === "loaded") workbench.refresh();
    else workbench.clearLoadError();
  } catch (error) {
    workbench.showLoadError(error);
  }
  tell("swapped");
}

process.on("message", (message: { reactCurses?: string } | null) => {
  if (message?.reactCurses === "saved") lastSave = lastSave.then(takeSave);
});
// The command has been killed, and nothing else would end the app.
process.on("disconnect", () => process.kill(process.pid, "SIGTERM"));
process.channel?.unref();

import(pathToFileURL(entry).href).catch((error) => {
  hasFailed = true;
  workbench.showCrash(blameLinkError(error));
});
