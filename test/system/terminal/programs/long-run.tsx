import { setImmediate as nextTurn } from "node:timers/promises";
import { Box, type Color, Pad, render, Text, Window } from "react-curses";

// Prints the bytes in use after each quarter of a run. Run it with --expose-gc.
const [frames, textLength] = process.argv.slice(2).map(Number);

/** A letter with three marks, which no other frame in a million has. */
const clusterOf = (frame: number) =>
  String.fromCharCode(97, ...[1, 100, 10_000].map((unit) => 0x300 + (((frame / unit) | 0) % 100)));

function Scene({ frame }: { frame: number }) {
  const color = `#${frame.toString(16).padStart(6, "0")}` as Color;
  return (
    <>
      <Text color={color} href={`https://example.com/${frame}`}>
        {clusterOf(frame)} 漢
      </Text>
      <Text>{`${frame} `.padEnd(textLength, "né ")}</Text>
      {frame % 8 < 2 && (
        <Window key={frame >> 3} y={3} x={frame % 20} height={3} width={10}>
          <Box>
            <Pad height={1}>{frame}</Pad>
          </Box>
        </Window>
      )}
    </>
  );
}

const stdout = { isTTY: true, rows: 10, columns: 40, write: () => true };
const app = render(null, { stdout, env: { TERM: "xterm-256color", COLORTERM: "truecolor" } });
for (let frame = 1; frame <= frames; frame++) {
  app.rerender(<Scene frame={frame} />);
  await nextTurn();
  if (frame % (frames / 4) !== 0) continue;
  globalThis.gc?.();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  console.log(heapUsed + arrayBuffers);
}
app.unmount();
