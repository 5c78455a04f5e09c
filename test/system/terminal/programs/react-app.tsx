import "./pretend.js";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { useEffect, useState } from "react";
import {
  Column,
  render,
  Static,
  Text,
  useApp,
  useInput,
  useTitle,
  useWindowSize,
} from "react-curses";
import { actionsOf, actOnArguments, fillerOf, hasFlag } from "./actions.js";

const isDeaf = hasFlag("deaf");

async function runCommand(command: string) {
  const [status] = await once(spawn(command, { shell: true, stdio: "inherit" }), "exit");
  if (status !== 0) throw new Error("The command failed");
}

function App() {
  const { exit, suspend } = useApp();
  const { rows, columns } = useWindowSize();
  const [status, show] = useState("ready");
  const [items, setItems] = useState(hasFlag("static") ? ["item 0"] : []);
  const [actions] = useState(() =>
    actionsOf({ show, quit: exit, lend: (command) => suspend(() => runCommand(command)) }),
  );
  useTitle("the app");
  useEffect(() => actOnArguments(actions), [actions]);
  useEffect(() => {
    if (!hasFlag("endless")) return;
    const timer = setInterval(() => setItems((old) => [...old, `item ${old.length}`]), 1);
    return () => clearInterval(timer);
  }, []);
  useInput(
    (input, key) => {
      if (key.ctrl) return;
      if (input === "u") instance.unmount();
      else if (input === "+") setItems([...items, `item ${items.length}`]);
      else if (actions[input]) actions[input]();
      else show(`key ${input}`);
    },
    { isActive: !isDeaf },
  );
  if (status === "key R") throw new Error("It broke");
  const filler = fillerOf(status, columns);
  return (
    <Column onMouseMove={isDeaf ? undefined : () => {}} cursor={{ y: 0, x: 0, shape: "bar" }}>
      <Static items={items}>{(item) => <Text>{item}</Text>}</Static>
      <Text>{`size ${rows}x${columns}`}</Text>
      <Text bold color="red" backgroundColor="blue">
        {status}
      </Text>
      {hasFlag("tall") && Array.from({ length: 50 }, (_, y) => <Text key={y}>row {y}</Text>)}
      {filler && Array.from({ length: rows - 2 }, (_, y) => <Text key={y}>{filler}</Text>)}
    </Column>
  );
}

const instance = render(<App />, { inline: hasFlag("inline") });
if (hasFlag("awaits")) await instance.waitUntilExit();
