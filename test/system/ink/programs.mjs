// node programs.mjs MODULE NAME: small apps that share the terminal with their own process.
import { spawnSync } from "node:child_process";
import { Fragment, createElement as h, useEffect, useState } from "react";

const { render, Static, Text, useApp, useInput, useStdin } = await import(process.argv[2]);

/** Shows once effects have run, and so raw mode is on. */
function Ready({ children }) {
  const [isReady, setReady] = useState(false);
  useEffect(() => setReady(true), []);
  return h(Text, null, isReady ? "ready" : "wait", children);
}

const programs = {
  "reads stdin itself"() {
    const { stdin, setRawMode } = useStdin();
    const { exit } = useApp();
    const [heard, setHeard] = useState("");
    useEffect(() => {
      const hear = (data) => setHeard((text) => text + data);
      setRawMode(true);
      stdin.on("data", hear);
      return () => stdin.off("data", hear);
    }, [stdin, setRawMode]);
    useEffect(() => void (heard.includes("q") && exit()), [heard, exit]);
    return h(Ready, null, JSON.stringify(heard));
  },
  "logs after an exit in an effect"() {
    const { exit } = useApp();
    const [items, setItems] = useState([]);
    useInput(() => setItems(["last"]));
    useEffect(() => {
      if (items.length === 0) return;
      exit();
      console.log("after");
    }, [items, exit]);
    const log = h(Static, { items }, (item) => h(Text, { key: item }, item));
    return h(Fragment, null, log, h(Ready));
  },
  "runs a program after an exit in a handler"() {
    const { exit } = useApp();
    useInput(() => {
      exit();
      spawnSync("sh", ["-c", "stty -a | grep -o .icanon"], { stdio: "inherit" });
    });
    return h(Ready);
  },
  "logs as it cleans up"() {
    const { exit } = useApp();
    useInput(() => exit());
    useEffect(() => () => console.log("cleaned up"), []);
    return h(Ready);
  },
};

render(h(programs[process.argv[3]]));
