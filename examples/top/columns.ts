import type { Sort, TableColumn } from "react-curses/widgets";
import { formatSize } from "../format.js";
import type { Process } from "./process.js";

type Field = keyof Process;

const twoDigits = (value: number): string => String(Math.floor(value)).padStart(2, "0");

/** As in "3:07", or "12h05" from an hour on. */
export function formatDuration(seconds: number): string {
  const minutes = Math.floor(seconds / 60);
  if (minutes < 60) return `${minutes}:${twoDigits(seconds % 60)}`;
  return `${Math.floor(minutes / 60)}h${twoDigits(minutes % 60)}`;
}

/** Ties go by memory, which keeps idle kernel threads out of the way, and then by process id. */
function compareBy(key: Field): (a: Process, b: Process) => number {
  return (a, b) =>
    a[key] === b[key] ? a.memory - b.memory || a.pid - b.pid : a[key] < b[key] ? -1 : 1;
}

export function sortProcesses(processes: Process[], { key, direction }: Sort): Process[] {
  const sorted = processes.toSorted(compareBy(key as Field));
  return direction === "asc" ? sorted : sorted.reverse();
}

/** Each column, after the least width of screen at which it is shown. */
const COLUMNS: [number, TableColumn<Process> & { key: Field }][] = [
  [36, { key: "pid", title: "PID", align: "right" }],
  [60, { key: "user", title: "USER", width: 8 }],
  [72, { key: "state", title: "S" }],
  [0, { key: "cpu", title: "CPU%", align: "right", render: ({ cpu }) => cpu.toFixed(1) }],
  [28, { key: "memory", title: "MEM", align: "right", render: ({ memory }) => formatSize(memory) }],
  [50, { key: "time", title: "TIME", align: "right", render: ({ time }) => formatDuration(time) }],
  [0, { key: "command", title: "COMMAND", width: 8, flexGrow: 1 }],
];

/** The columns that there is room for. The one that sorts the rows always shows. */
export function columnsFor(width: number, sort: Sort): TableColumn<Process>[] {
  return COLUMNS.filter(([least, { key }]) => width >= least || key === sort.key).map(
    ([, column]) => ({ ...column, compare: compareBy(column.key) }),
  );
}
