import { type ReactNode, useMemo, useState } from "react";
import { Column, Row, Text, useApp, useInput, useWindowSize } from "react-curses";
import { KeyHints, type Sort, Table, useTheme } from "react-curses/widgets";
import { type Bindings, keyName } from "../keys.js";
import { Prompt } from "../prompt.js";
import { columnsFor, sortProcesses } from "./columns.js";
import { Details } from "./details.js";
import type { Process } from "./process.js";
import type { Sample, Sampler } from "./sampler.js";
import { Summary } from "./summary.js";
import { useSamples } from "./use-samples.js";

const HINTS = {
  q: "quit",
  "/": "filter",
  "c m t p": "sort",
  "!": "reverse",
  Space: "pause",
  Enter: "details",
};

interface TopProps {
  first: Sample;
  sampler: Sampler;
  /** Milliseconds between samples. Default: there are no more. */
  delay?: number;
}

function matches({ pid, user, command }: Process, filter: string): boolean {
  return `${pid} ${user} ${command}`.toLowerCase().includes(filter.toLowerCase());
}

export function Top({ first, sampler, delay }: TopProps): ReactNode {
  const { exit } = useApp();
  const { warning } = useTheme();
  const { columns } = useWindowSize();
  const [isPaused, setPaused] = useState(false);
  const [sort, setSort] = useState<Sort>({ key: "cpu", direction: "desc" });
  const [filter, setFilter] = useState("");
  const [isFiltering, setFiltering] = useState(false);
  const [row, setRow] = useState(0);
  const [detailed, setDetailed] = useState<Process>();
  const samples = useSamples(first, sampler, isPaused ? undefined : delay);

  // The table would keep its cursor on an item as that moves. Here it should keep to its row.
  const { processes } = samples.latest;
  const shown = useMemo(() => {
    const wanted = processes.filter((process) => matches(process, filter));
    return sortProcesses(wanted, sort);
  }, [processes, filter, sort]);
  const cursor = Math.max(0, Math.min(row, shown.length - 1));

  function changeSort(next: Sort): void {
    setSort(next);
    setRow(0);
  }

  function changeFilter(next: string): void {
    setFilter(next);
    setRow(0);
  }

  function stopFiltering(): void {
    setFiltering(false);
    changeFilter("");
  }

  const bindings: Bindings = {
    c: () => changeSort({ key: "cpu", direction: "desc" }),
    m: () => changeSort({ key: "memory", direction: "desc" }),
    t: () => changeSort({ key: "time", direction: "desc" }),
    p: () => changeSort({ key: "pid", direction: "asc" }),
    j: () => setRow(cursor + 1),
    k: () => setRow(cursor - 1),
    "/": () => setFiltering(true),
    escape: stopFiltering,
    space: () => setPaused(!isPaused),
    q: () => exit(),
  };
  useInput((input, key) => bindings[keyName(input, key)]?.(), { isActive: !isFiltering });

  const notes = [samples.problem, isPaused && "paused", filter && `/${filter}`].filter(Boolean);
  return (
    <Column flexGrow={1}>
      <Summary {...samples} />
      <Table
        aria-label="Processes"
        aria-live="off"
        items={shown}
        columns={columnsFor(columns, sort)}
        sort={sort}
        onSortChange={changeSort}
        value={cursor}
        onChange={setRow}
        onSelect={setDetailed}
        emptyText="Nothing matches"
        autoFocus
      />
      {isFiltering ? (
        <Prompt
          label="/"
          value={filter}
          placeholder="command, user or id"
          onChange={changeFilter}
          onSubmit={() => setFiltering(false)}
          onCancel={stopFiltering}
        />
      ) : (
        <Row height={1} columnGap={2}>
          {notes.length > 0 && (
            <Text bold color={warning} wrap="truncate">
              {notes.join("  ")}
            </Text>
          )}
          <KeyHints
            flexGrow={1}
            flexBasis={0}
            hints={filter ? { Esc: "clear", ...HINTS } : HINTS}
          />
        </Row>
      )}
      {detailed && <Details process={detailed} onClose={() => setDetailed(undefined)} />}
    </Column>
  );
}
