import { type ReactNode, useState } from "react";
import { Box, Column, type MouseEvent, Text, useApp, useInput, useWindowSize } from "react-curses";
import { KeyHints, useTheme } from "react-curses/widgets";
import { formatSize, oneLine } from "../format.js";
import { type Bindings, bind, keyName } from "../keys.js";
import { Prompt } from "../prompt.js";
import type { Document } from "../text/document.js";
import { UTF8 } from "../text/encoding.js";
import { Help } from "./help.js";
import { Page } from "./page.js";
import { StatusLine } from "./status-line.js";
import { useSearch } from "./use-search.js";
import { useView } from "./use-view.js";
import { ORIGIN } from "./viewport.js";

const WHEEL_ROWS = 3;
const WHEEL_COLUMNS = 8;
const MOST_DIGITS = 10;

export interface PagerProps {
  name: string;
  document: Document;
  follow?: boolean;
  wrap?: boolean;
  /** What `q` does. Default: ends the app. */
  onQuit?: () => void;
}

export function Pager(props: PagerProps): ReactNode {
  const { document, follow = false, wrap = false, onQuit } = props;
  const { exit } = useApp();
  const { warning, muted } = useTheme();
  const { rows, columns } = useWindowSize();
  const [wraps, setWraps] = useState(wrap);
  const [isHelping, setHelping] = useState(false);
  const [showsBinary, setShowsBinary] = useState(false);
  /** The search that is being typed, and the number that is being typed before a command. */
  const [draft, setDraft] = useState<string>();
  const [digits, setDigits] = useState("");

  // The border and the status line take the rest.
  const height = Math.max(1, rows - 3);
  const width = Math.max(1, columns - 2);
  const view = useView(document, { height, width, wraps, startsFollowing: follow });
  const search = useSearch(document, view);
  const { source, format } = document;
  const isWithheld = format.isBinary && !showsBinary;

  function goToEnd(): void {
    // The end of an open pipe has yet to come.
    if (source.isArriving) view.setFollowing(true);
    else view.moveTo(view.viewport.lastPage(0));
  }

  const count = digits === "" ? undefined : Number(digits);
  // Scrolling reads each line that it passes. To go further, there is `g`.
  const rowsAsked = Math.min(count ?? 1, 10_000);
  const halfPage = Math.ceil(height / 2);
  const bindings: Bindings = {
    ...bind("j e down ctrl+n ctrl+e", () => view.scroll(rowsAsked)),
    ...bind("k y up ctrl+p ctrl+y", () => view.scroll(-rowsAsked)),
    ...bind("space f pagedown ctrl+f ctrl+v", () => view.scroll(height)),
    ...bind("b pageup ctrl+b alt+v", () => view.scroll(-height)),
    ...bind("d ctrl+d", () => view.scroll(halfPage)),
    ...bind("u ctrl+u", () => view.scroll(-halfPage)),
    ...bind("g < home", () => (count ? search.goToLine(count) : view.moveTo(ORIGIN))),
    ...bind("G > end", () => (count ? search.goToLine(count) : goToEnd())),
    ...bind("? h f1", () => setHelping(true)),
    ...bind("q Q", onQuit ?? (() => exit())),
    "%": () => view.moveTo({ ...ORIGIN, offset: Math.floor((document.end * (count ?? 0)) / 100) }),
    enter: () => (isWithheld ? setShowsBinary(true) : view.scroll(rowsAsked)),
    left: () => view.scrollSideways(-(count ?? Math.ceil(width / 2))),
    right: () => view.scrollSideways(count ?? Math.ceil(width / 2)),
    w: () => setWraps(!wraps),
    F: () => view.setFollowing(!view.isFollowing),
    "/": () => setDraft(""),
    n: () => search.repeat("next"),
    N: () => search.repeat("previous"),
    escape: search.clear,
  };

  useInput(
    (input, key) => {
      const name = keyName(input, key);
      search.stop();
      source.refresh();
      setDigits(/^\d$/.test(name) ? (digits + name).slice(0, MOST_DIGITS) : "");
      bindings[name]?.();
    },
    { isActive: !isHelping && draft === undefined },
  );

  function onWheel({ deltaY, deltaX, shift }: MouseEvent): void {
    source.refresh();
    if (deltaX !== 0 || shift) view.scrollSideways((deltaX || deltaY) * WHEEL_COLUMNS);
    else view.scroll(deltaY * WHEEL_ROWS);
  }

  const name = oneLine(props.name);
  const encoding = format.encoding === UTF8 || format.isBinary ? undefined : format.encoding.name;
  const note = source.problem ?? encoding;
  const message = digits === "" ? search.message : `:${digits}`;
  const notice = isWithheld
    ? `A binary file (${formatSize(source.size)})`
    : view.lines.length === 0 && (source.isArriving ? "Waiting for input" : "Empty");

  return (
    <Column flexGrow={1}>
      <Box title={note ? `${name} (${note})` : name} flexGrow={1} onWheel={onWheel}>
        {notice ? (
          <Text margin="auto" textAlign="center" {...muted}>
            {notice}
          </Text>
        ) : (
          <Page
            lines={view.lines}
            position={view.position}
            width={width}
            wraps={wraps}
            pattern={search.pattern}
            match={search.match}
          />
        )}
      </Box>
      {draft !== undefined ? (
        <Prompt
          label="/"
          value={draft}
          placeholder={search.query}
          onChange={setDraft}
          onCancel={() => setDraft(undefined)}
          onSubmit={(text) => {
            setDraft(undefined);
            search.start(text);
          }}
        />
      ) : message !== undefined ? (
        <Text bold color={warning} wrap="truncate">
          {message}
        </Text>
      ) : isWithheld ? (
        <KeyHints hints={{ q: "quit", Enter: "show" }} />
      ) : (
        <StatusLine name={name} document={document} view={view} hasSearch={search.query !== ""} />
      )}
      {isHelping && <Help onClose={() => setHelping(false)} />}
    </Column>
  );
}
