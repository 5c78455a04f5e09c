import type { ReactNode } from "react";
import { Box, Row, Text, useWindowSize } from "react-curses";
import { ProgressBar, Sparkline, useTheme } from "react-curses/widgets";
import { formatCount, formatSize } from "../format.js";
import type { Samples } from "./use-samples.js";

function formatUptime(seconds: number): string {
  const minutes = Math.floor(seconds / 60);
  const hours = Math.floor(minutes / 60);
  return hours < 24 ? `${hours}h ${minutes % 60}m` : `${Math.floor(hours / 24)}d ${hours % 24}h`;
}

/** The machine as a whole: two boxes or, on a small screen, one row. */
export function Summary({ latest, history }: Samples): ReactNode {
  const { rows, columns } = useWindowSize();
  const { muted } = useTheme();
  const { processes, cores, usedMemory, totalMemory, load, uptime } = latest;
  const cpu = `CPU ${latest.cpu.toFixed(0)}%`;
  if (rows < 14 || columns < 56) {
    return (
      <Row height={1} aria-live="off">
        <Text bold width={9} flexShrink={0}>
          {cpu}
        </Text>
        <Sparkline data={history} max={100} flexGrow={1} />
      </Row>
    );
  }
  const running = processes.filter(({ state }) => state === "R").length;
  const facts = {
    Load: load.map((value) => value.toFixed(2)).join(" "),
    Tasks: `${formatCount(processes.length)}, ${running} running`,
    Up: formatUptime(uptime),
  };
  return (
    <Row height={6} aria-live="off">
      <Box title={`${cpu} of ${cores} ${cores === 1 ? "core" : "cores"}`} flexGrow={1}>
        <Sparkline data={history} max={100} height={4} />
      </Box>
      <Box
        title={`Memory ${formatSize(usedMemory)} of ${formatSize(totalMemory)}`}
        width={30}
        flexShrink={0}
        paddingX={1}
      >
        <ProgressBar value={usedMemory} max={totalMemory} />
        {Object.entries(facts).map(([name, value]) => (
          <Text key={name} wrap="truncate">
            <Text {...muted}>{name.padEnd(7)}</Text>
            {value}
          </Text>
        ))}
      </Box>
    </Row>
  );
}
