import type { ReactNode, Ref } from "react";
import { useApplication, useWatched } from "../../reconciler/extension.js";
import {
  Box,
  Pad,
  type ScrollHandle,
  Text,
  useWindowSize,
  Window,
} from "../../reconciler/index.js";
import type { LogLine } from "./console-log.js";
import type { FrameCost } from "./frame-meter.js";

export const ON_TOP: number = Number.MAX_SAFE_INTEGER;
const FRAME_ROWS = 8;
const LOG_COLORS: Partial<Record<LogLine["method"], "yellow" | "red">> = {
  warn: "yellow",
  error: "red",
};

interface DockProps {
  rows: number;
  columns?: number;
  children: ReactNode;
}

/** At the foot of the screen, on the right, or else below an inline app. */
function Dock({ rows, columns = Infinity, children }: DockProps): ReactNode {
  const { display, scene } = useApplication();
  const isBelow = (): boolean => display.hasScrollback && !scene.covers.isUp;
  const isInline = useWatched(isBelow, Object.is, isBelow());
  const screen = useWindowSize();
  const height = Math.min(rows, screen.rows);
  const width = Math.min(columns, screen.columns);
  const place = { y: screen.rows - height, x: screen.columns - width, zIndex: ON_TOP };
  // To lie over a `<FullScreen>`, a float has to mount after it.
  return (
    <Window
      key={String(isInline)}
      {...(!isInline && place)}
      height={height}
      width={width}
      flexShrink={0}
    >
      {children}
    </Window>
  );
}

interface PanelProps {
  closeKey: string;
}

export function ConsolePanel(
  props: PanelProps & { lines: readonly LogLine[]; scrollRef: Ref<ScrollHandle> },
): ReactNode {
  const { closeKey, lines, scrollRef } = props;
  const { rows } = useWindowSize();
  return (
    <Dock rows={Math.max(5, Math.floor(rows * 0.4))}>
      <Box
        title={`Console (${closeKey} closes, pageup and pagedown scroll)`}
        flexGrow={1}
        minHeight={0}
      >
        <Pad
          scrollRef={scrollRef}
          follow
          focusable={false}
          selectable={false}
          contentWidth="100%"
          flexGrow={1}
          flexBasis={0}
        >
          {lines.length === 0 && <Text dim>Nothing has been logged.</Text>}
          {lines.map(({ number, method, text }) => (
            <Text key={number} color={LOG_COLORS[method]}>
              {text || " "}
            </Text>
          ))}
        </Pad>
      </Box>
    </Dock>
  );
}

const toRow = (cells: (string | number)[]): string =>
  cells.map((cell, index) => String(cell).padStart(index === 0 ? 6 : 8)).join("");

function costRow(label: string | number, { render, paint, send, bytes }: FrameCost): string {
  const times = [render, paint, send, render + paint + send].map((time) => time.toFixed(1));
  return toRow([label, ...times, bytes]);
}

export function FramesPanel(props: PanelProps & { frames: readonly FrameCost[] }): ReactNode {
  const { closeKey, frames } = props;
  const heading = toRow(["frame", "render", "paint", "send", "total", "bytes"]);
  const total = ({ render, paint, send }: FrameCost): number => render + paint + send;
  const worst = frames.toSorted((a, b) => total(b) - total(a)).at(0);
  const latest = frames.slice(-FRAME_ROWS);
  return (
    <Dock rows={latest.length + 4} columns={heading.length + 3}>
      <Box title={`Frames, in ms (${closeKey} closes)`} flexGrow={1}>
        <Text bold>{heading}</Text>
        {latest.map((frame) => (
          <Text key={frame.number}>{costRow(frame.number, frame)}</Text>
        ))}
        {worst && <Text dim>{costRow("worst", worst)}</Text>}
      </Box>
    </Dock>
  );
}
