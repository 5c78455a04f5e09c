import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";

/** The bytes that live objects and their buffers take, once garbage has been collected. */
export function memoryInUse(): number {
  setFlagsFromString("--expose-gc");
  const collect: () => void = runInNewContext("gc");
  // The second collection waits for the buffers that the first is still freeing.
  collect();
  collect();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}
