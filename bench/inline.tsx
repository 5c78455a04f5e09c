// What it costs to change the last row of an inline frame. Prints one row of JSON for each case.
import { memo, type ReactNode, useState } from "react";
import { Box, Column, Text } from "react-curses";
import { type Case, compare, lineAt, mount } from "./growth.js";
import { range } from "./scenes/content.js";

type Frame = (props: { count: number; last: ReactNode }) => ReactNode;

const linesOf = (count: number): ReactNode[] =>
  range(count).map((index) => <Text key={index}>{lineAt(index)}</Text>);

const Lines = memo(({ count }: { count: number }) => <Column>{linesOf(count)}</Column>);

const Bare: Frame = ({ count, last }) => <Column>{[...linesOf(count - 1), last]}</Column>;

const Boxed: Frame = ({ count, last }) => (
  <Box>
    <Lines count={count - 3} />
    {last}
  </Box>
);

function changeLast(Frame: Frame, count: number): Promise<number> {
  let setValue = (_value: number): void => {};
  const Last = (): ReactNode => {
    const [value, set] = useState(0);
    setValue = set;
    return <Text>{lineAt(value).slice(0, 10 + (value % 30))}</Text>;
  };
  const app = mount(<Frame count={count} last={<Last key="last" />} />, { inline: true });
  return app.time((step) => setValue(step));
}

/** The versions are made first: to join 200 KB of string would cost more than the frame. */
function changeEnd(count: number): Promise<number> {
  const lines = range(count - 1).map(lineAt);
  const versions = range(10).map((end) => [...lines, end].join("\n"));
  let setValue = (_value: number): void => {};
  const Reply = (): ReactNode => {
    const [value, set] = useState(0);
    setValue = set;
    return <Text>{versions[value % versions.length]}</Text>;
  };
  return mount(<Reply />, { inline: true }).time((step) => setValue(step));
}

const CASES: Case[] = [
  ["Inline, the last of bare rows, ms", 20, 2000, (count) => changeLast(Bare, count)],
  ["Inline, the last row in a box, ms", 20, 2000, (count) => changeLast(Boxed, count)],
  ["Inline, the last line of one text, ms", 20, 2000, changeEnd],
];

await compare(CASES);
