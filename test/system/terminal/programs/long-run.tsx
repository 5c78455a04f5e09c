import { setImmediate as nextTurn } from "node:timers/promises";
import { render, Text } from "react-curses";

// Prints the bytes in use after each quarter of a run. Run it with --expose-gc.
const [frames, textLength] = process.argv.slice(2).map(Number);

const Line = ({ frame }: { frame: number }) => <Text>{`${frame} `.padEnd(textLength, "né ")}</Text>;

const stdout = { isTTY: true, rows: 10, columns: 40, write: () => true };
const app = render(null, { stdout, env: { TERM: "xterm-256color" } });
for (let frame = 1; frame <= frames; frame++) {
  app.rerender(<Line frame={frame} />);
  await nextTurn();
  if (frame % (frames / 4) !== 0) continue;
  globalThis.gc?.();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  console.log(heapUsed + arrayBuffers);
}
app.unmount();
