// Shows words in many scripts: first as `cat` would, then as an app does, with a mark after each.

import { setImmediate as nextTurn } from "node:timers/promises";
import { Column, type Instance, render, Text, textWidth } from "react-curses";
import { COLUMNS, ROWS } from "../terminals.js";
import { MARK_COLUMNS, SAMPLES } from "../words.js";
import { obey, say, sized } from "./link.js";
import { roundTrip } from "./round-trip.js";

function Words({ color }: { color: string }) {
  return (
    <Column>
      <Text> {color}:</Text>
      {SAMPLES.map((sample) => (
        <Text key={sample}>
          {sample}
          <Text backgroundColor={color}>{" ".repeat(MARK_COLUMNS)}</Text>
        </Text>
      ))}
      <Text>end</Text>
    </Column>
  );
}

await sized(ROWS, COLUMNS);
console.log([" plain:", ...SAMPLES, "end"].join(" \n"));
let app: Instance | undefined;
await obey(async (color) => {
  if (app === undefined) app = render(<Words color={color} />);
  else app.rerender(<Words color={color} />);
  await nextTurn();
  await roundTrip(app.screen);
  for (const sample of SAMPLES) say(`${textWidth(sample)}`);
});
