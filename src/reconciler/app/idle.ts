const waiting = new Set<() => void>();

function callAll(): void {
  for (const callback of [...waiting]) callback();
}

/** Calls `callback` when the process has nothing left to do, until the returned function is called. */
export function whenIdle(callback: () => void): () => void {
  if (waiting.size === 0) process.on("beforeExit", callAll);
  waiting.add(callback);
  return () => {
    if (waiting.delete(callback) && waiting.size === 0) process.off("beforeExit", callAll);
  };
}
