import { setTimeout as sleep } from "node:timers/promises";
import type { Screen } from "../../../../src/curses/screen/screen.js";

/** "What are you?", then "where is the cursor?". The library asks these the other way round. */
const QUESTIONS = "\x1b[c\x1b[6n";
const REPLIES = /\x1b\[\?[\d;]*c\x1b\[\d+;\d+R$/;

/** Resolves once the terminal has read all that was sent, and the screen has had its replies. */
export async function roundTrip({ terminal }: Screen): Promise<void> {
  while (terminal.isCongested) await sleep(5);
  let heard = "";
  await new Promise<void>((resolve) => {
    const listen = (bytes: Buffer) => {
      heard += bytes.toString("latin1");
      if (!REPLIES.test(heard)) return;
      process.stdin.off("data", listen);
      resolve();
    };
    process.stdin.on("data", listen);
    terminal.write(QUESTIONS);
  });
}
