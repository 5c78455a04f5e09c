import { type ComponentType, memo, type ReactNode, useState } from "react";
import * as content from "./content.js";

const { range, LOG, PANELS, ROWS } = content;

/** Makes one renderer's own elements, so that no scene pays for a wrapper component. */
export interface Kit {
  screen(...children: ReactNode[]): ReactNode;
  /** Fills the room that it is given, and shares it evenly among its children. */
  band(key: number, children: ReactNode): ReactNode;
  panel(key: number, children: ReactNode): ReactNode;
  pane(children: ReactNode): ReactNode;
  row(key: number, children: ReactNode): ReactNode;
  text(text: string, inverse?: boolean): ReactNode;
  /** `color` is an ANSI number or a hex string. */
  cell(key: number, text: string, color: number | string): ReactNode;
  popup(x: number, children: ReactNode): ReactNode;
  /** Without one, the pad scene mounts only the lines in view, which is the cheaper way. */
  pad?(scrollY: number, children: ReactNode): ReactNode;
  /** With this, a run of lines is one element whose text changes. */
  block?(key: number, lines: string[]): ReactNode;
  apps?: Partial<Record<content.AppSceneName, () => Scene>>;
}

export interface Scene {
  readonly element: ReactNode;
  /** Does the one thing that causes a frame: a `setState`, a scroll or a key. */
  show(frame: number): void;
}

/** A scene whose root holds the frame number. */
export function framed(view: (frame: number) => ReactNode): Scene {
  let setFrame = (_frame: number): void => {};
  const Root: ComponentType = () => {
    const [frame, set] = useState(0);
    setFrame = set;
    return view(frame);
  };
  return { element: <Root />, show: (frame) => setFrame(frame) };
}

export function createScene(name: content.SceneName, kit: Kit): Scene {
  const header = kit.text(name);
  const footer = kit.text(content.FOOTER);
  const Line = memo(({ text, inverse }: { text: string; inverse?: boolean }) =>
    kit.text(text, inverse),
  );
  const lines = (source: string[], top: number, count = ROWS - 1): ReactNode =>
    kit.block?.(0, source.slice(top, top + count)) ??
    source.slice(top, top + count).map((text, y) => <Line key={top + y} text={text} />);

  function table(cell: (frame: number, index: number) => ReactNode): Scene {
    const [rows, columns] = [range(ROWS - 2), range(10)];
    return framed((frame) => {
      const row = (y: number): ReactNode =>
        kit.row(
          y,
          columns.map((x) => cell(frame, y * 10 + x)),
        );
      return kit.screen(header, rows.map(row), footer);
    });
  }

  function counters(): Scene {
    const setters: ((value: number) => void)[] = [];
    const Counter = ({ index }: { index: number }): ReactNode => {
      const [value, setValue] = useState(content.sixDigits(0, index));
      setters[index] = setValue;
      return kit.text(`${content.counterLabel(index)} ${value}`);
    };
    const panel = (at: number): ReactNode =>
      kit.panel(
        at,
        range(PANELS.rows).map((y) => <Counter key={y} index={at * PANELS.rows + y} />),
      );
    const band = (y: number): ReactNode =>
      kit.band(
        y,
        range(PANELS.across).map((x) => panel(y * PANELS.across + x)),
      );
    return {
      element: kit.screen(header, range(PANELS.down).map(band), footer),
      show(frame) {
        const index = content.changedCounter(frame);
        setters[index](content.sixDigits(frame, index));
      },
    };
  }

  const scroll = (): Scene =>
    framed((frame) => kit.screen(header, lines(LOG, content.topLine(frame))));

  const scenes: Partial<Record<content.SceneName, () => Scene>> = {
    ...kit.apps,
    counter: counters,
    scroll,
    table: () =>
      table((frame, index) =>
        kit.cell(index, String(content.sixDigits(frame, index)), content.ansiColor(frame, index)),
      ),
    wide: () =>
      table((frame, index) => {
        const color = `#${content.rgbColor(frame, index).toString(16)}`;
        return kit.cell(index, content.wideText(frame, index), color);
      }),
    marks: () =>
      table((frame, index) =>
        kit.cell(index, content.markedText(frame, index), content.ansiColor(frame, index)),
      ),
    popup() {
      const Backdrop = memo(() => lines(content.BACKDROP, 0, ROWS));
      return framed((frame) =>
        kit.screen(<Backdrop />, kit.popup(content.popupColumn(frame), header)),
      );
    },
    select: () =>
      framed((frame) => {
        const top = content.firstChoice(frame);
        const selected = content.selectedLine(frame);
        if (kit.block) {
          const above = kit.block(0, content.CHOICES.slice(top, selected));
          const below = kit.block(1, content.CHOICES.slice(selected + 1, top + ROWS - 2));
          return kit.screen(
            header,
            above,
            kit.text(content.CHOICES[selected], true),
            below,
            footer,
          );
        }
        const choices = content.CHOICES.slice(top, top + ROWS - 2).map((text, y) => (
          <Line key={top + y} text={text} inverse={top + y === selected} />
        ));
        return kit.screen(header, choices, footer);
      }),
    pad() {
      const { pad } = kit;
      if (pad === undefined) return scroll();
      const Log = memo(() => lines(LOG, 0, LOG.length));
      const log = <Log />;
      return framed((frame) => kit.screen(header, pad(content.topLine(frame), log)));
    },
    panes() {
      const Still = memo(() => kit.pane(lines(content.PANE_LINES, 5000)));
      return framed((frame) => {
        const moving = kit.pane(lines(content.PANE_LINES, content.topLine(frame)));
        return kit.screen(
          header,
          kit.band(
            0,
            <>
              <Still />
              {moving}
            </>,
          ),
        );
      });
    },
  };
  const create = scenes[name];
  if (create === undefined) throw new Error(`This renderer has no ${name} scene`);
  return create();
}

/** A scene whose root holds a reply that grows. */
export function streamed(view: (reply: string) => ReactNode): Scene {
  let reply = content.extendReply("", 0);
  const scene = framed(() => view(reply));
  return {
    element: scene.element,
    show(frame) {
      reply = content.extendReply(reply, frame);
      scene.show(frame);
    },
  };
}

/** A scene that is typed into. */
export function typed(element: ReactNode): Scene {
  return { element, show: (frame) => process.stdin.push(content.promptKey(frame)) };
}
