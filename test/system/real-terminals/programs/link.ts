import { connect } from "node:net";
import { createInterface } from "node:readline";

const [address, ...rest] = process.argv.slice(2);
const socket = connect(address).on("close", () => process.exit());

export const args = rest;

/** Tells the test one line. */
export const say = (line: string) => socket.write(`${line}\n`);

/** Says that the program is ready, and does what the test orders, a line at a time. */
export async function obey(act: (line: string) => unknown): Promise<void> {
  say("ready");
  for await (const line of createInterface(socket)) {
    await act(line);
    say("done");
  }
}

/** Waits for the terminal to have its size: some start their program before their window. */
export async function sized(rows: number, columns: number): Promise<void> {
  while (process.stdout.rows !== rows || process.stdout.columns !== columns) {
    await new Promise((resolve) => process.stdout.once("resize", resolve));
  }
}
