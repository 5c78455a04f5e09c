// Tells the test of each key, paste and mouse event.

import { setImmediate as nextTurn } from "node:timers/promises";
import {
  Box,
  type MouseEvent,
  matchKey,
  render,
  Text,
  useCapabilities,
  useColorScheme,
  useInput,
  usePaste,
} from "react-curses";
import { COLUMNS, ROWS } from "../terminals.js";
import { obey, say, sized } from "./link.js";
import { roundTrip } from "./round-trip.js";

const held = (event: Pick<MouseEvent, "ctrl" | "meta" | "shift">) =>
  `${event.ctrl ? "ctrl+" : ""}${event.meta ? "alt+" : ""}${event.shift ? "shift+" : ""}`;

const tell = (kind: string) => (event: MouseEvent) =>
  void say(`${kind} ${held(event)}${event.button} ${event.screenY},${event.screenX}`);

/** Terminals send these in several ways, which `matchKey` knows. */
const AS_EDITORS_MATCH = ["ctrl+j", "ctrl+_"];

let description: string[] = [];

function Events({ hasMouse }: { hasMouse: boolean }) {
  description = [
    `hasKeyModifiers ${useCapabilities().hasKeyModifiers}`,
    `colorScheme ${useColorScheme()}`,
  ];
  useInput((_, key) => {
    say(matchKey(key, AS_EDITORS_MATCH) ?? held(key) + key.name);
    // Else Ctrl-Z would stop the job.
    return key.name === "z";
  });
  usePaste((text) => void say(`paste ${JSON.stringify(text)}`));
  if (!hasMouse) return <Text backgroundColor="green">{"  "}</Text>;
  return (
    <Box
      flexGrow={1}
      onMouseDown={tell("down")}
      onMouseUp={tell("up")}
      onDrag={tell("drag")}
      onWheel={({ deltaY }) => void say(`wheel ${deltaY}`)}
    />
  );
}

await sized(ROWS, COLUMNS);
const app = render(<Events hasMouse={false} />);
void app.waitUntilExit().then(() => say("exited"));
// The replies to the first frame call for modes, which the second trip sees into force.
await roundTrip(app.screen);
await roundTrip(app.screen);
await obey(async (line) => {
  if (line === "describe") return description.map(say);
  app.rerender(<Events hasMouse />);
  await nextTurn();
  await roundTrip(app.screen);
});
