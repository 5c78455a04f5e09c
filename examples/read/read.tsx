import { type ReactNode, useLayoutEffect, useMemo, useState } from "react";
import { Spacer, useApp, useKeys, useTitle } from "react-curses";
import { PictureView } from "../picture.js";
import { blocksOf, type Settings } from "./blocks.js";
import type { Contents, Input } from "./input.js";
import { StatusLine } from "./status-line.js";
import { useContents } from "./use-contents.js";
import { useReading } from "./use-reading.js";
import { Viewer } from "./viewer.js";

interface OpenFileProps {
  input: Input;
  /** Such as "2/3"; "" for the only file. */
  rank: string;
  settings: Settings;
  toggle: (setting: keyof Settings) => void;
  /** Where the reader was in each file that they have seen. */
  lastBlocks: Map<Input, number>;
}

function OpenFile(props: OpenFileProps): ReactNode {
  const { input, rank } = props;
  const contents = useContents(input);
  useTitle(input.name);
  const title = `${input.name} ${rank}`.trimEnd();
  const hints = { q: "quit", ...(rank && { ">": "next file" }) };
  if (contents.kind !== "picture") return <OpenText {...props} {...{ contents, title, hints }} />;
  const { picture, version, problem, isArriving } = contents;
  return (
    <>
      {picture ? <PictureView key={version} src={picture} /> : <Spacer />}
      <StatusLine title={title} notes={[problem, isArriving ? "reading..." : ""]} hints={hints} />
    </>
  );
}

interface OpenTextProps extends OpenFileProps {
  contents: Contents;
  title: string;
  hints: Record<string, string>;
}

function OpenText(props: OpenTextProps): ReactNode {
  const { input, settings, toggle, lastBlocks, title, hints } = props;
  const { text, kind, isArriving, problem } = props.contents;
  const blocks = useMemo(() => blocksOf({ text, kind }, settings), [text, kind, settings]);
  const reading = useReading();
  const { feed } = reading;
  useLayoutEffect(
    () => feed.current?.scrollToItem(lastBlocks.get(input) ?? 0),
    [feed, lastBlocks, input],
  );
  useLayoutEffect(() => void lastBlocks.set(input, reading.index));
  useKeys([{ keys: "s", title: "split or unified", run: () => toggle("isSplit") }], {
    isActive: kind === "patch",
  });
  useKeys([
    kind === "markdown"
      ? { keys: "a", title: "addresses of links", run: () => toggle("showAddresses") }
      : { keys: "#", title: "line numbers", run: () => toggle("lineNumbers") },
  ]);
  const state = isArriving ? "reading..." : blocks.length === 0 ? "empty" : undefined;
  return (
    <Viewer
      {...{ text, kind, blocks, reading, title }}
      note={problem ?? state}
      hints={{
        ...hints,
        ...(kind === "patch" && { s: "split" }),
      }}
    />
  );
}

/** Markdown, source code, patches and pictures, one file at a time. */
export function Read({
  inputs,
  settings: first,
}: {
  inputs: readonly Input[];
  settings: Settings;
}): ReactNode {
  const { exit } = useApp();
  const [index, setIndex] = useState(0);
  const [settings, setSettings] = useState(first);
  const [lastBlocks] = useState(() => new Map<Input, number>());
  const count = inputs.length;
  useKeys([{ keys: "q", title: "quit", run: () => exit() }]);
  useKeys(
    [
      { keys: ">", title: "next file", run: () => setIndex((index + 1) % count) },
      { keys: "<", title: "previous file", run: () => setIndex((index + count - 1) % count) },
    ],
    { isActive: count > 1 },
  );
  return (
    <OpenFile
      key={index}
      input={inputs[index]}
      rank={count > 1 ? `${index + 1}/${count}` : ""}
      toggle={(setting) => setSettings({ ...settings, [setting]: !settings[setting] })}
      {...{ settings, lastBlocks }}
    />
  );
}
