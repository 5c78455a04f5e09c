import { setTimeout as sleep } from "node:timers/promises";

const POLL_MS = 20;
/** Only a test that is going to fail waits this long. */
const GIVE_UP_MS = Number(process.env.PTY_TIMEOUT ?? 60_000);

/** Resolves with the first truthy result of `check`. If none comes, `explain` makes the error. */
export async function until<T>(check: () => T | Promise<T>, explain: () => string) {
  const deadline = Date.now() + GIVE_UP_MS;
  for (;;) {
    const result = await check();
    if (result) return result;
    if (Date.now() > deadline) throw new Error(explain());
    await sleep(POLL_MS);
  }
}
