import {
  createCliRenderer,
  RGBA,
  type ScrollBoxRenderable,
  SyntaxStyle,
  TextAttributes,
} from "@opentui/core";
import { createRoot } from "@opentui/react";
import { createElement, createRef } from "react";
import { feedTop, MESSAGES, POPUP, range } from "../scenes/content.js";
import { type Kit, streamed, typed } from "../scenes/trees.js";
import { drive } from "./drive.js";

const renderer = await createCliRenderer({ maxFps: Infinity, useThread: false, useMouse: false });

const ANSI = range(7).map((index) => RGBA.fromIndex(index));

const ONE_LINE = { height: 1, wrapMode: "none", selectable: false } as const;

const SCROLLING = { flexGrow: 1, flexBasis: 0, scrollbarOptions: { visible: false } } as const;
const FOLLOWING = { ...SCROLLING, stickyScroll: true, stickyStart: "bottom" } as const;
const messages = MESSAGES.map((text) => <text key={text} wrapMode="none" content={text} />);

const apps: Kit["apps"] = {
  reply() {
    const style = SyntaxStyle.fromStyles({ "markup.strong": { bold: true } }, renderer.nativeScene);
    return streamed((reply) => (
      <scrollbox {...FOLLOWING}>
        <markdown streaming syntaxStyle={style} content={reply} />
      </scrollbox>
    ));
  },
  messages() {
    const box = createRef<ScrollBoxRenderable>();
    const element = (
      <scrollbox {...SCROLLING} ref={box}>
        {messages}
      </scrollbox>
    );
    return { element, show: (frame) => box.current?.scrollTo(feedTop(frame)) };
  },
  prompt: () =>
    typed(
      <box flexGrow={1}>
        <scrollbox {...FOLLOWING}>{messages}</scrollbox>
        <textarea focused height={1} />
      </box>,
    ),
};

const block: Kit["block"] = (key, lines) => (
  <text
    {...ONE_LINE}
    key={key}
    height={lines.length}
    visible={lines.length > 0}
    content={lines.join("\n")}
  />
);

// The fastest trees that were found. A table's row is one text, and its cells are spans. A run of
// lines is tried both as one text and as a text for each line.
const kit: Kit = {
  apps,
  block: process.env.BENCH_TREE === "blocks" ? block : undefined,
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

await drive(kit, (element, onFrame) => {
  renderer.on("frame", onFrame);
  createRoot(renderer).render(element);
});
