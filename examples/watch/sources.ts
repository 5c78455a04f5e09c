import {
  type Dirent,
  existsSync,
  type FSWatcher,
  readdirSync,
  type WatchEventType,
  watch,
} from "node:fs";
import { dirname, join, sep } from "node:path";

/** Code alone: an app that saves its own data must not restart itself. */
const SOURCE = /^[^.].*\.[cm]?[jt]sx?$/;
/** An editor saves in several steps. */
const QUIET_MS = 60;

/** The nearest folder above `file` that has a package.json, or else its own. */
export function projectOf(file: string): string {
  for (let folder = dirname(file); folder !== dirname(folder); folder = dirname(folder)) {
    if (existsSync(join(folder, "package.json"))) return folder;
  }
  return dirname(file);
}

const holdsSources = (entry: Dirent): boolean =>
  entry.isDirectory() && entry.name !== "node_modules" && !entry.name.startsWith(".");

/** Calls `onSave` after a source file under `root` has changed, or one of `others`, until stopped. */
export function watchSources(
  root: string,
  onSave: () => void,
  others?: ReadonlySet<string>,
): () => void {
  const watchers = new Map<string, FSWatcher>();
  let timer: NodeJS.Timeout | undefined;

  function onChange(folder: string, event: WatchEventType, name: string): void {
    if (event === "rename") {
      // A folder of that name may have gone, or come anew.
      forget(join(folder, name));
      follow(folder);
    }
    if (!SOURCE.test(name) && !others?.has(join(folder, name))) return;
    clearTimeout(timer);
    timer = setTimeout(onSave, QUIET_MS);
  }

  function forget(top: string): void {
    for (const [folder, watcher] of watchers) {
      if (folder !== top && !folder.startsWith(top + sep)) continue;
      watcher.close();
      watchers.delete(folder);
    }
  }

  // Node's own recursive watch would go through all of node_modules.
  function follow(folder: string): void {
    try {
      if (!watchers.has(folder)) {
        const watcher = watch(folder, (event, name) => onChange(folder, event, name ?? ""));
        watchers.set(folder, watcher.on("error", watcher.close));
      }
      for (const { name } of readdirSync(folder, { withFileTypes: true }).filter(holdsSources)) {
        if (!watchers.has(join(folder, name))) follow(join(folder, name));
      }
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code !== "ENOENT" && code !== "EACCES") throw error;
    }
  }

  follow(root);
  return () => forget(root);
}
