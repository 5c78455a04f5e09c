import { Box, render, Text } from "ink";
import { createElement, memo } from "react";
import { COLUMNS, POPUP, ROWS, TALL_LINES, tallStatus } from "../scenes/content.js";
import { framed, type Kit } from "../scenes/trees.js";
import { drive } from "./drive.js";

const NAMES = ["black", "red", "green", "yellow", "blue", "magenta", "cyan"];
const BLANKS = Array(POPUP.height - 2)
  .fill(" ".repeat(POPUP.width - 2))
  .join("\n");

const TallLines = memo(() => <Text>{TALL_LINES.join("\n")}</Text>);

const kit: Kit = {
  apps: {
    tall: () =>
      framed((frame) => (
        <Box flexDirection="column">
          <TallLines />
          <Text>{tallStatus(frame)}</Text>
        </Box>
      )),
  },
  screen: (...children) =>
    createElement(Box, { flexDirection: "column", width: COLUMNS, height: ROWS }, ...children),
  band: (key, children) => (
    <Box key={key} flexGrow={1}>
      {children}
    </Box>
  ),
  panel: (key, children) => (
    <Box key={key} borderStyle="single" flexDirection="column" flexGrow={1} flexBasis={0}>
      {children}
    </Box>
  ),
  pane: (children) => (
    <Box flexDirection="column" width="50%">
      {children}
    </Box>
  ),
  row: (key, children) => <Box key={key}>{children}</Box>,
  text: (text, inverse) => <Text inverse={inverse}>{text}</Text>,
  cell: (key, text, color) => (
    <Box key={key} width={20}>
      <Text color={typeof color === "number" ? NAMES[color] : color}>{text}</Text>
    </Box>
  ),
  // A box is see-through, so blanks go under its content.
  popup: (x, children) => (
    <Box
      position="absolute"
      marginTop={POPUP.y}
      marginLeft={x}
      height={POPUP.height}
      width={POPUP.width}
      borderStyle="single"
    >
      <Box position="absolute">
        <Text>{BLANKS}</Text>
      </Box>
      {children}
    </Box>
  ),
};

let app: ReturnType<typeof render>;
await drive(
  kit,
  (element, onFrame) => {
    app = render(element, {
      incrementalRendering: true,
      maxFps: Infinity,
      alternateScreen: process.argv[2] !== "tall",
      onRender: onFrame,
    });
  },
  () => app.waitUntilRenderFlush(),
);
