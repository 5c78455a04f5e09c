import { homedir } from "node:os";
import { dirname } from "node:path";
import { type ReactNode, useEffect, useState } from "react";
import { Box, Column, Row, Text, useApp, useInput, useWindowSize } from "react-curses";
import { KeyHints, List, useTheme } from "react-curses/widgets";
import { explain } from "../explain.js";
import { formatCount } from "../format.js";
import { type Bindings, bind, keyName } from "../keys.js";
import { Pager } from "../pager/pager.js";
import { Prompt } from "../prompt.js";
import { Document } from "../text/document.js";
import { openSource } from "../text/open.js";
import { runEditor } from "./editor.js";
import { EntryRow } from "./entry-row.js";
import { type Entry, statsOf } from "./folder.js";
import { type BytePath, bytesOf, showPath, toBytePath } from "./paths.js";
import { Preview } from "./preview.js";
import { type Folder, useFolder } from "./use-folder.js";

const HINTS = { q: "quit", Enter: "open", Left: "back", e: "edit", "/": "filter", ".": "hidden" };
/** With fewer columns, the list has them all. */
const LEAST_FOR_PREVIEW = 50;

interface FilesProps {
  /** The absolute path of the folder to start in, and of the entry to start on. */
  start: BytePath;
  startEntry?: BytePath;
}

function whyEmpty({ problem, filter, all }: Folder): string {
  if (problem !== undefined) return `Cannot read it: ${problem}`;
  if (filter !== "") return "Nothing matches";
  return all.length > 0 ? "Only hidden files" : "An empty folder";
}

export function Files({ start, startEntry }: FilesProps): ReactNode {
  const { exit, suspend } = useApp();
  const { error } = useTheme();
  const { columns } = useWindowSize();
  const folder = useFolder(start, startEntry);
  const [isFiltering, setFiltering] = useState(false);
  const [problem, setProblem] = useState<string>();
  const [paged, setPaged] = useState<Document>();
  useEffect(() => () => paged?.source.close(), [paged]);

  const { path, entries, index, filter } = folder;
  const entry: Entry | undefined = entries[index];

  /** Reading a pipe or a device could wait for ever, or take what was meant for another. */
  function checkIsFile({ path, label }: Entry): boolean {
    const isFile = statsOf(path)?.isFile() ?? false;
    if (!isFile) setProblem(`${label} is not a regular file`);
    return isFile;
  }

  function open(chosen: Entry): void {
    try {
      if (chosen.isFolder) folder.open(chosen.path);
      else if (checkIsFile(chosen)) setPaged(new Document(openSource(bytesOf(chosen.path))));
    } catch (cause) {
      setProblem(`${chosen.label}: ${explain(cause)}`);
    }
  }

  async function edit(chosen: Entry): Promise<void> {
    if (!checkIsFile(chosen)) return;
    setProblem(await suspend(() => runEditor(chosen.path)));
    folder.reload();
  }

  function stopFiltering(): void {
    setFiltering(false);
    folder.setFilter("");
  }

  const arrows: Bindings = {
    down: () => folder.select(index + 1),
    up: () => folder.select(index - 1),
  };
  const bindings: Bindings = {
    ...bind("l right", () => entry && open(entry)),
    ...bind("h left backspace", () => dirname(path) !== path && folder.open(dirname(path), path)),
    j: arrows.down,
    k: arrows.up,
    g: () => folder.select(0),
    G: () => folder.select(entries.length - 1),
    "~": () => folder.open(toBytePath(homedir())),
    e: () => entry && edit(entry),
    r: folder.reload,
    ".": folder.toggleHidden,
    "/": () => setFiltering(true),
    escape: stopFiltering,
    q: () => exit(),
  };
  useInput((input, key) => (isFiltering ? arrows : bindings)[keyName(input, key)]?.(), {
    isActive: paged === undefined,
  });

  if (paged !== undefined) {
    return <Pager name={entry.label} document={paged} onQuit={() => setPaged(undefined)} />;
  }
  const place = `${formatCount(entry ? index + 1 : 0)}/${formatCount(entries.length)}`;
  return (
    <Column flexGrow={1}>
      <Row height={1} columnGap={2} paddingX={1}>
        <Text bold flexGrow={1} wrap="truncate-start">
          {showPath(path)}
        </Text>
        <Text flexShrink={0}>{place}</Text>
      </Row>
      <Row flexGrow={1} flexBasis={0}>
        <Box title={filter && `/${filter}`} flexGrow={2} flexBasis={0}>
          <List
            key={path}
            items={entries}
            value={index}
            onChange={folder.select}
            onSelect={open}
            onKey={() => setProblem(undefined)}
            emptyText={whyEmpty(folder)}
            renderItem={(item, _index, { isSelected }) => (
              <EntryRow entry={item} isSelected={isSelected} />
            )}
            autoFocus
          />
        </Box>
        {columns >= LEAST_FOR_PREVIEW && <Preview entry={entry} showsHidden={folder.showsHidden} />}
      </Row>
      {isFiltering ? (
        <Prompt
          label="/"
          value={filter}
          onChange={folder.setFilter}
          onSubmit={() => setFiltering(false)}
          onCancel={stopFiltering}
        />
      ) : problem !== undefined ? (
        <Text color={error} paddingX={1} wrap="truncate-start">
          {problem}
        </Text>
      ) : (
        <KeyHints paddingX={1} hints={filter ? { ...HINTS, Esc: "clear" } : HINTS} />
      )}
    </Column>
  );
}
