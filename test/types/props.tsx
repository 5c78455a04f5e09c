// Never run: types.test.ts compiles it. An expected error that does not come is an error too.
import { createRef } from "react";
import {
  Box,
  type ElementHandle,
  HLine,
  Pad,
  Row,
  render,
  Static,
  Text,
  useInput,
  Window,
} from "react-curses";
import { ACS_HLINE, mvwaddstr, type WINDOW } from "react-curses/curses";

const win = createRef<WINDOW>();
const handle = createRef<ElementHandle>();

export const right = [
  <Box key="1" ref={handle} title="a" borderStyle="round" width="50%" margin="auto" color="#369" />,
  <Text
    key="2"
    color={208}
    backgroundColor="redBright"
    underline="curly"
    flexGrow={1}
    onClick={({ x }) => x > 1}
  />,
  <Window key="3" ref={win} y="center" x={2} draw={(target) => mvwaddstr(target, 0, 0, "a")} />,
  <Pad key="4" ref={win} follow scrollbar onScroll={({ scrollY }) => scrollY.toFixed()} />,
  <HLine key="5" ch={ACS_HLINE} length={3} join={false} />,
  <Static key="6" items={[1]}>
    {(item) => item.toFixed()}
  </Static>,
];

export function wrong() {
  // @ts-expect-error: no such prop
  <Box widht={3} />;
  // @ts-expect-error: no such border
  <Box borderStyle="wavy" />;
  // @ts-expect-error: no such colour
  <Text color="reddish" />;
  // @ts-expect-error: a size is a number or a percentage
  <Row width="3px" />;
  // @ts-expect-error: only a box has a title
  <Row title="a" />;
  // @ts-expect-error: only a window floats
  <Pad y={1} />;
  // @ts-expect-error: no such place
  <Window y="top" />;
  // @ts-expect-error: a box has no curses window
  <Box ref={win} />;
  // @ts-expect-error: a line has no children
  <HLine>a</HLine>;
  // @ts-expect-error: the child is a function
  <Static items={[1]}>a</Static>;
  // @ts-expect-error: no such key
  useInput((_input, key) => key.arrowUp);
  // @ts-expect-error: no such option
  render(null, { fullscreen: true });
  // @ts-expect-error: y comes before the text
  mvwaddstr(win.current, "a", 0, 0);
}
