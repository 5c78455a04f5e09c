import type { NodeOwner } from "../../reconciler/extension.js";
import type { ColorLevel } from "../text/look.js";

const levels = new WeakMap<NodeOwner, ColorLevel>();

/** On a terminal, every colour is asked for and the core gives the nearest that there is. */
export const colorLevelOf = (scene: NodeOwner): ColorLevel => levels.get(scene) ?? 3;

/** Gives a scene whose frames are strings the colours that chalk would give this process. */
export function followChalk(scene: NodeOwner): void {
  const { env, stdout } = process;
  const forced = env.FORCE_COLOR;
  const depth = forced === undefined && stdout.isTTY ? (stdout.getColorDepth?.() ?? 0) : 0;
  let level = [4, 8, 24].filter((least) => depth >= least).length;
  if (forced === "" || forced === "true") level = 1;
  else if (forced !== undefined) level = Math.min(Number.parseInt(forced, 10) || 0, 3);
  levels.set(scene, Math.max(level, 0) as ColorLevel);
}
