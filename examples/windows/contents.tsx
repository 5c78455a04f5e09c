import { type ReactNode, useLayoutEffect, useRef, useState } from "react";
import { Box, Column, Pad, Row, Text, Window } from "react-curses";
import { box, mvwaddstr, mvwinnstr, type WINDOW } from "react-curses/curses";

export function Welcome(): ReactNode {
  return (
    <Column paddingX={1} gap={1}>
      <Text>
        Each of these is a <Text bold>curses window</Text>, placed and stacked by React.
      </Text>
      <Text>
        Click one to raise it, drag it to move it, and drag its {"//"} corner to resize it.
      </Text>
    </Column>
  );
}

const FACTORS = Array.from({ length: 99 }, (_, index) => index + 1);
const tableRow = (factor: number): string =>
  FACTORS.slice(0, 20)
    .map((other) => String(factor * other).padStart(5))
    .join("");

/** Larger than its window both ways. While focusable, it gets the keys that nobody else wants. */
export function TimesTable({ isOnTop }: { isOnTop: boolean }): ReactNode {
  return (
    <Pad flexGrow={1} scrollbar focusable={isOnTop}>
      {FACTORS.map((factor) => (
        <Text key={factor} bold={factor === 1} color={factor % 5 === 0 ? "green" : undefined}>
          {tableRow(factor)}
        </Text>
      ))}
    </Pad>
  );
}

function drawWithCurses(win: WINDOW): void {
  box(win, 0, 0);
  mvwaddstr(win, 1, 2, "by curses");
}

/** Two derived windows, and the proof that what they show is in their parent's cells. */
export function Derived(): ReactNode {
  const parent = useRef<WINDOW>(null);
  const [readBack, setReadBack] = useState("");
  useLayoutEffect(() => {
    const row = mvwinnstr(parent.current, 1, 0, -1) ?? "";
    setReadBack(row.match(/by \w+/g)?.join(", ") ?? "");
  });
  return (
    <Column paddingX={1}>
      <Window ref={parent} height={3} flexDirection="row" gap={1}>
        <Window derived width={13} flexShrink={0} draw={drawWithCurses} />
        <Window derived width={12} flexShrink={0}>
          <Box borderStyle="round" borderColor="magenta" paddingX={1}>
            by React
          </Box>
        </Window>
      </Window>
      <Text>
        Both share their parent's cells, which read: <Text bold>{readBack}</Text>
      </Text>
    </Column>
  );
}

const SHADES = [0, 1, 2, 3, 4, 5];

/** Part of the 256-colour cube, in swatches that share out whatever room there is. */
export function Colours(): ReactNode {
  return SHADES.map((green) => (
    <Row key={green} flexGrow={1}>
      {SHADES.map((red) => (
        <Column key={red} flexGrow={1} backgroundColor={16 + 36 * red + 6 * green + 4} />
      ))}
    </Row>
  ));
}
