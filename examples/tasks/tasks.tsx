import { type ReactNode, useEffect, useState, useSyncExternalStore } from "react";
import { Row, Static, Text, useApp, useInput, useWindowSize } from "react-curses";
import { KeyHints, ProgressBar, useTheme } from "react-curses/widgets";
import { keyName } from "../keys.js";
import { hasPassed, summarize } from "./report.js";
import { ResultRow, RunningRow } from "./rows.js";
import type { Progress, Runner } from "./runner.js";

/** Output is looked at this often, in milliseconds, however fast it comes. */
const TICK = 100;

function Live({ total, running, results, isStopping }: Progress): ReactNode {
  const { muted } = useTheme();
  const { rows, columns } = useWindowSize();
  const [now, setNow] = useState(() => performance.now());
  useEffect(() => {
    const timer = setInterval(() => setNow(performance.now()), TICK);
    return () => clearInterval(timer);
  }, []);

  const fits = running.length < rows;
  const shown = fits ? running : running.slice(0, Math.max(0, rows - 2));
  return (
    <>
      {shown.map((task) => (
        <RunningRow key={task.startedAt} running={task} now={now} />
      ))}
      {!fits && <Text {...muted}> and {running.length - shown.length} more</Text>}
      <Row height={1} columnGap={columns < 50 ? 1 : 2}>
        <ProgressBar
          flexGrow={1}
          maxWidth={40}
          label={`${results.length}/${total}`}
          value={results.length}
          max={total}
          showPercent={false}
        />
        <KeyHints flexShrink={0} hints={{ q: isStopping ? "kill" : "stop" }} />
      </Row>
    </>
  );
}

/** Shows a runner at work, and ends with it. Render it with `exitOnCtrlC` off. */
export function Tasks({ runner }: { runner: Runner }): ReactNode {
  const { exit } = useApp();
  const { success, error } = useTheme();
  const progress = useSyncExternalStore(runner.subscribe, () => runner.progress);
  useInput((input, key) => ["q", "ctrl+c"].includes(keyName(input, key)) && runner.stop());
  useEffect(() => {
    if (progress.isOver) exit();
  }, [progress.isOver, exit]);

  return (
    <>
      <Static items={progress.results}>{(result) => <ResultRow result={result} />}</Static>
      {progress.isOver ? (
        <Text bold color={hasPassed(progress) ? success : error}>
          {summarize(progress)}
        </Text>
      ) : (
        <Live {...progress} />
      )}
    </>
  );
}
