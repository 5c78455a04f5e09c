// What it costs to have more mounted. Prints one row of JSON for each case.
import { memo, type ReactNode, useState } from "react";
import { Column, flushSync, Pad, Text } from "react-curses";
import { List, Table } from "react-curses/widgets";
import { type Case, collect, compare, cpuSince, lineAt, mount } from "./growth.js";
import { range } from "./scenes/content.js";

const Lines = memo(({ count }: { count: number }) =>
  range(count).map((index) => <Text key={index}>{lineAt(index)}</Text>),
);

/** React walks a memoised component's own children even when it skips them. This has one. */
const ColumnOfLines = memo(({ count }: { count: number }) => (
  <Column>
    <Lines count={count} />
  </Column>
));

function scrollPad(Content: typeof Lines, count: number): Promise<number> {
  let scrollTo = (_y: number): void => {};
  const App = (): ReactNode => {
    const [scrollY, setScrollY] = useState(0);
    scrollTo = setScrollY;
    return (
      <Pad flexGrow={1} scrollY={scrollY}>
        <Content count={count} />
      </Pad>
    );
  };
  return mount(<App />).time((step) => scrollTo(step));
}

function changeLeaf(count: number): Promise<number> {
  let setValue = (_value: number): void => {};
  const Leaf = (): ReactNode => {
    const [value, set] = useState(0);
    setValue = set;
    return <Text>{value}</Text>;
  };
  const app = mount(
    <Pad flexGrow={1}>
      <Leaf />
      <Column>
        <Lines count={count} />
      </Column>
    </Pad>,
  );
  return app.time((step) => setValue(step));
}

function memoryInUse(): number {
  collect();
  collect();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 2 ** 20;
}

function mountLines(count: number): { time: number; memory: number } {
  const [memory, before] = [memoryInUse(), process.cpuUsage()];
  const app = mount(
    <Pad flexGrow={1}>
      <Lines count={count} />
    </Pad>,
  );
  const cost = { time: cpuSince(before), memory: memoryInUse() - memory };
  app.unmount();
  return cost;
}

function timeOnce(element: ReactNode, update: () => void): number {
  const app = mount(element);
  collect();
  const before = process.cpuUsage();
  flushSync(update);
  const time = cpuSince(before);
  app.unmount();
  return time;
}

function clearPieces(count: number): number {
  let clear = (): void => {};
  const App = (): ReactNode => {
    const [pieces, setPieces] = useState(count);
    clear = () => setPieces(0);
    return (
      <Text>
        {range(pieces).map((index) => (
          <Text key={index}>a</Text>
        ))}
      </Text>
    );
  };
  return timeOnce(<App />, () => clear());
}

function fillPad(count: number): number {
  let fill = (): void => {};
  const App = (): ReactNode => {
    const [lines, setLines] = useState(0);
    fill = () => setLines(count);
    return (
      <Pad flexGrow={1}>
        {range(lines).map((index) => (
          <Text key={index}>{lineAt(index)}</Text>
        ))}
      </Pad>
    );
  };
  return timeOnce(<App />, () => fill());
}

function pressDown(widget: ReactNode): Promise<number> {
  const app = mount(widget);
  return app.time(() => app.stdin.write("\x1b[B"));
}

const COLUMN_LIST = [
  { key: "id", title: "id", width: 8, value: (item: number) => item },
  { key: "text", title: "text", value: lineAt },
];
const list = (count: number): ReactNode => (
  <List autoFocus flexGrow={1} items={range(count)} renderItem={lineAt} />
);
const table = (count: number): ReactNode => (
  <Table autoFocus flexGrow={1} items={range(count)} columns={COLUMN_LIST} />
);

const CASES: Case[] = [
  ["Scroll a pad of one column, ms", 10_000, 100_000, (count) => scrollPad(ColumnOfLines, count)],
  ["Scroll a pad of bare lines, ms", 10_000, 100_000, (count) => scrollPad(Lines, count)],
  ["Change one leaf, ms", 10_000, 100_000, changeLeaf],
  ["Mount lines, ms", 10_000, 100_000, (count) => mountLines(count).time],
  ["Mount lines, MiB", 10_000, 100_000, (count) => mountLines(count).memory],
  ["Fill a mounted pad, ms", 5000, 50_000, fillPad],
  ["Remove nested texts, ms", 10_000, 100_000, clearPieces],
  ["A key in a List, ms", 1000, 1_000_000, (count) => pressDown(list(count))],
  ["A key in a Table, ms", 1000, 1_000_000, (count) => pressDown(table(count))],
];

await compare(CASES);
