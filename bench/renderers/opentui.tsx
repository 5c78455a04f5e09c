import { createCliRenderer, RGBA, TextAttributes } from "@opentui/core";
import { createRoot } from "@opentui/react";
import { createElement } from "react";
import { POPUP, range } from "../scenes/content.js";
import type { Kit } from "../scenes/trees.js";
import { drive } from "./drive.js";

const ANSI = range(7).map((index) => RGBA.fromIndex(index));

const ONE_LINE = { height: 1, wrapMode: "none", selectable: false } as const;

// The fastest tree that was found: a table's row is one text, and its cells are spans.
const kit: Kit = {
  screen: (...children) => createElement("box", { flexGrow: 1 }, ...children),
  band: (key, children) => (
    <box key={key} flexDirection="row" flexGrow={1}>
      {children}
    </box>
  ),
  panel: (key, children) => (
    <box key={key} border flexGrow={1} flexBasis={0}>
      {children}
    </box>
  ),
  pane: (children) => <box width="50%">{children}</box>,
  row: (key, children) => (
    <text key={key} {...ONE_LINE}>
      {children}
    </text>
  ),
  text: (text, inverse) => (
    <text {...ONE_LINE} content={text} attributes={inverse ? TextAttributes.INVERSE : 0} />
  ),
  cell: (key, text, color) => (
    <span key={key} fg={typeof color === "number" ? ANSI[color] : color}>
      {text + " ".repeat(20 - Bun.stringWidth(text))}
    </span>
  ),
  popup: (x, children) => (
    <box
      position="absolute"
      top={POPUP.y}
      left={x}
      height={POPUP.height}
      width={POPUP.width}
      border
      backgroundColor="black"
    >
      {children}
    </box>
  ),
};

await drive(kit, async (element, onFrame) => {
  const renderer = await createCliRenderer({ maxFps: Infinity, useThread: false, useMouse: false });
  renderer.on("frame", onFrame);
  createRoot(renderer).render(element);
});
