import { type ReactNode, useLayoutEffect, useMemo, useState } from "react";
import { useApp, useKeys, useTitle } from "react-curses";
import { blocksOf, type Settings } from "./blocks.js";
import type { Input } from "./input.js";
import { useContents } from "./use-contents.js";
import { usePlace } from "./use-place.js";
import { Viewer } from "./viewer.js";

interface OpenFileProps {
  input: Input;
  /** Such as "2/3"; "" for the only file. */
  rank: string;
  settings: Settings;
  toggle: (setting: keyof Settings) => void;
  /** Where the reader was in each file that they have seen. */
  places: Map<Input, number>;
}

function OpenFile({ input, rank, settings, toggle, places }: OpenFileProps): ReactNode {
  const { text, kind, isArriving, problem } = useContents(input);
  const blocks = useMemo(() => blocksOf({ text, kind }, settings), [text, kind, settings]);
  const place = usePlace();
  useTitle(input.name);
  const { feed } = place;
  useLayoutEffect(() => feed.current?.scrollToItem(places.get(input) ?? 0), [feed, places, input]);
  useLayoutEffect(() => void places.set(input, place.index));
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
      {...{ text, kind, blocks, place }}
      title={`${input.name} ${rank}`.trimEnd()}
      note={problem ?? state}
      hints={{
        q: "quit",
        ...(rank && { ">": "next file" }),
        ...(kind === "patch" && { s: "split" }),
      }}
    />
  );
}

/** Markdown, source code and patches, one file at a time. */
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
  const [places] = useState(() => new Map<Input, number>());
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
      {...{ settings, places }}
    />
  );
}
