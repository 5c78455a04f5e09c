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

interface Card {
  readonly id: number;
  readonly title: string;
  readonly Content: ComponentType<{ isOnTop: boolean }>;
  readonly bounds: Bounds;
}

const FIRST_CARDS: readonly Card[] = [
  { id: 0, title: "Pad", Content: TimesTable, bounds: { y: 1, x: 39, height: 13, width: 39 } },
  { id: 1, title: "Derived", Content: Derived, bounds: { y: 2, x: 1, height: 7, width: 36 } },
  { id: 2, title: "Colours", Content: Colours, bounds: { y: 12, x: 48, height: 8, width: 26 } },
  { id: 3, title: "Welcome", Content: Welcome, bounds: { y: 11, x: 5, height: 8, width: 39 } },
];
const MOST_CARDS = 50;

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
  const [cards, setCards] = useState(FIRST_CARDS);
  const nextId = useRef(FIRST_CARDS.length);
  const top = cards.at(-1);

  const without = (card: Card): Card[] => cards.filter(({ id }) => id !== card.id);
  const place = (card: Card, bounds: Bounds): void => raise({ ...card, bounds: fit(bounds, desk) });

  function raise(card: Card): void {
    setCards([...without(card), card]);
    // A pad that a click had focused would take the arrows.
    blur();
  }

  function open(): void {
    const id = nextId.current++;
    const model = FIRST_CARDS[id % FIRST_CARDS.length];
    raise({ ...model, id, bounds: { ...model.bounds, y: id % 10, x: 4 * (id % 10) } });
  }

  // Tab and the arrows are consumed, or they would go on to focus the pad and scroll it.
  useInput((input, key) => {
    if (input === "q") exit();
    if (input === "n" && cards.length < MOST_CARDS) open();
    if (top === undefined) return;
    if (input === "x") setCards(without(top));
    if (key.tab) setCards(key.shift ? [top, ...without(top)] : [...cards.slice(1), cards[0]]);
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
      {cards.map((card, index) => (
        <Frame
          key={card.id}
          title={card.title}
          bounds={fit(card.bounds, desk)}
          desk={desk}
          zIndex={index}
          isOnTop={card === top}
          onRaise={() => raise(card)}
          onChange={(bounds) => place(card, bounds)}
          onClose={() => setCards(without(card))}
        >
          <card.Content isOnTop={card === top} />
        </Frame>
      ))}
    </>
  );
}
