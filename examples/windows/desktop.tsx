import { type ComponentType, type ReactNode, useRef, useState } from "react";
import {
  type Bounds,
  Spacer,
  useApp,
  useFocusManager,
  useInput,
  useWindowSize,
} from "react-curses";
import { KeyHints } from "react-curses/widgets";
import { Colours, Derived, TimesTable, Welcome } from "./contents.js";
import { Frame } from "./frame.js";
import { fit, moved, resized } from "./geometry.js";

interface Sheet {
  readonly id: number;
  readonly title: string;
  readonly Content: ComponentType<{ isOnTop: boolean }>;
  readonly bounds: Bounds;
}

const FIRST_SHEETS: readonly Sheet[] = [
  { id: 0, title: "Pad", Content: TimesTable, bounds: { y: 1, x: 39, height: 13, width: 39 } },
  { id: 1, title: "Derived", Content: Derived, bounds: { y: 2, x: 1, height: 7, width: 36 } },
  { id: 2, title: "Colours", Content: Colours, bounds: { y: 12, x: 48, height: 8, width: 26 } },
  { id: 3, title: "Welcome", Content: Welcome, bounds: { y: 11, x: 5, height: 8, width: 39 } },
];
const MOST_SHEETS = 50;

const ARROWS: Record<string, [dy: number, dx: number] | undefined> = {
  up: [-1, 0],
  down: [1, 0],
  left: [0, -2],
  right: [0, 2],
};

export function Desktop(): ReactNode {
  const { exit } = useApp();
  const { blur } = useFocusManager();
  const { rows, columns } = useWindowSize();
  const desk = { rows: rows - 1, columns };
  // From bottom to top. Bounds are fitted as they are shown, so a small screen loses nothing.
  const [sheets, setSheets] = useState(FIRST_SHEETS);
  const nextId = useRef(FIRST_SHEETS.length);
  const top = sheets.at(-1);

  const without = (sheet: Sheet): Sheet[] => sheets.filter(({ id }) => id !== sheet.id);
  const place = (sheet: Sheet, bounds: Bounds): void =>
    raise({ ...sheet, bounds: fit(bounds, desk) });

  function raise(sheet: Sheet): void {
    setSheets([...without(sheet), sheet]);
    // A pad that a click had focused would take the arrows.
    blur();
  }

  function open(): void {
    const id = nextId.current++;
    const model = FIRST_SHEETS[id % FIRST_SHEETS.length];
    raise({ ...model, id, bounds: { ...model.bounds, y: id % 10, x: 4 * (id % 10) } });
  }

  // Tab and the arrows are consumed, or they would go on to focus the pad and scroll it.
  useInput((input, key) => {
    if (input === "q") exit();
    if (input === "n" && sheets.length < MOST_SHEETS) open();
    if (top === undefined) return;
    if (input === "x") setSheets(without(top));
    if (key.tab) setSheets(key.shift ? [top, ...without(top)] : [...sheets.slice(1), sheets[0]]);
    const step = ARROWS[key.name];
    if (step === undefined) return key.tab;
    const shown = fit(top.bounds, desk);
    place(top, key.shift ? resized(shown, ...step, desk) : moved(shown, ...step));
    return true;
  });

  return (
    <>
      <Spacer />
      <KeyHints
        paddingX={1}
        hints={{
          q: "quit",
          Tab: "next",
          Arrows: "move",
          "+Shift": "resize",
          n: "new",
          x: "close",
          ...(top?.Content === TimesTable && { PgDn: "scroll" }),
        }}
      />
      {sheets.map((sheet, index) => (
        <Frame
          key={sheet.id}
          title={sheet.title}
          bounds={fit(sheet.bounds, desk)}
          desk={desk}
          zIndex={index}
          isOnTop={sheet === top}
          onRaise={() => raise(sheet)}
          onChange={(bounds) => place(sheet, bounds)}
          onClose={() => setSheets(without(sheet))}
        >
          <sheet.Content isOnTop={sheet === top} />
        </Frame>
      ))}
    </>
  );
}
