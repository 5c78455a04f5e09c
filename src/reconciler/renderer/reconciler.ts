import { version } from "react";
import createReconciler from "react-reconciler";
import manifest from "../../../package.json" with { type: "json" };
import { hostConfig } from "./host-config.js";
import { withoutTimeline } from "./timeline.js";

/** Throws unless `found` is a React that this reconciler was built for. */
export function checkReactVersion(found: string): void {
  const range = manifest.peerDependencies.react;
  const [major, minor] = found.split(".").map(Number);
  const [neededMajor, neededMinor] = range.slice(1).split(".").map(Number);
  if (major === neededMajor && minor >= neededMinor) return;
  throw new Error(
    `react-curses ${manifest.version} needs React ${range}, but found React ${found}.`,
  );
}

checkReactVersion(version);

export const reconciler: ReturnType<typeof createReconciler> = withoutTimeline(() =>
  createReconciler(hostConfig),
);
