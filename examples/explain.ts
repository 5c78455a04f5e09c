import { getSystemErrorMap } from "node:util";

/** The system's own words for an error, such as "permission denied". */
export function explain(error: unknown): string {
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno)?.[1] ?? message;
}
