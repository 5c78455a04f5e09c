const isInspected = (): boolean => process.execArgv.some((flag) => flag.startsWith("--inspect"));

/**
 * React's development build describes each changed prop for a profiler's timeline, and walks every
 * item of an array to do so. It decides once, by looking for `console.timeStamp` in `create`.
 */
export function withoutTimeline<Result>(create: () => Result): Result {
  if (isInspected()) return create();
  const { timeStamp } = console;
  Reflect.set(console, "timeStamp", undefined);
  try {
    return create();
  } finally {
    Reflect.set(console, "timeStamp", timeStamp);
  }
}
