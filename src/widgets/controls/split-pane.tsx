import { Children, type ReactNode, useState } from "react";
import {
  Column,
  HLine,
  type KeyHandler,
  type LayoutProps,
  type MouseEvent,
  type Size,
  VLine,
  validateProps,
} from "../../reconciler/index.js";
import { aWholeNumber, oneOf, rule } from "../shared/check.js";
import { CONTROL_RULES, type ControlProps, splitControl, useControl } from "../shared/control.js";
import { runBinding } from "../shared/keys.js";
import { clamp, filling, useRoom } from "../shared/size.js";
import { useTheme } from "../shared/theme.js";

/** The props of a control, such as `autoFocus` and `isDisabled`, are the divider's. */
export interface SplitPaneProps extends ControlProps {
  /** `"row"` puts the panes side by side, and `"column"` one above the other. Default: `"row"`. */
  direction?: "row" | "column";
  /** The first pane's size, in cells or as a share. Default: the widget keeps its own. */
  value?: Size;
  /** The size to start with. A percentage stays a share when it is moved. Default: `"50%"`. */
  defaultValue?: Size;
  /** The user moved the divider, to this size of the first pane in cells. */
  onChange?: (size: number) => unknown;
  /** The least cells of either pane, while there is room. Default: 1. */
  minSize?: number;
  /** The two panes. While one is missing, the other has all the room. */
  children?: ReactNode;
}

const RULES = {
  ...CONTROL_RULES,
  direction: oneOf("row", "column"),
  // Checked as `minHeight` is: cells or a percentage.
  value: "minHeight",
  defaultValue: "minHeight",
  minSize: aWholeNumber(0),
  children: rule("two panes at most", (children) => Children.count(children as ReactNode) <= 2),
} as const;

/** How far Shift and an arrow move the divider. */
const LONG_STEP = 5;

interface DividerProps extends ControlProps {
  isUpright: boolean;
  /** The first pane's size. */
  cells: number;
  /** Returns whether it moved. */
  moveBy: (cells: number) => boolean;
}

function Divider({ isUpright, cells, moveBy, ...rest }: DividerProps): ReactNode {
  const control = useControl(rest);
  const { accent } = useTheme();
  const [back, forward] = isUpright ? ["left", "right"] : ["up", "down"];
  const handleKey: KeyHandler = (_input, key) =>
    runBinding(key, {
      [back]: () => moveBy(-1),
      [forward]: () => moveBy(1),
      [`shift+${back}`]: () => moveBy(-LONG_STEP),
      [`shift+${forward}`]: () => moveBy(LONG_STEP),
      home: () => moveBy(-Infinity),
      end: () => moveBy(Infinity),
    });
  const onDrag = ({ y, x, button }: MouseEvent): boolean => {
    if (button === "left") moveBy(isUpright ? x : y);
    return true;
  };
  const Line = isUpright ? VLine : HLine;
  return (
    <Line
      {...(control.isFocused && { color: accent, bold: true, lineStyle: "bold" })}
      {...control.outer(handleKey, () => ({
        "aria-role": "separator",
        "aria-valuetext": `${cells} ${isUpright ? "columns" : "rows"}`,
        "aria-live": "off",
      }))}
      {...control.mouse({ onDrag })}
    />
  );
}

/** Two panes and a divider, which the mouse drags and, once Tab has reached it, the arrows move. */
export function SplitPane(props: SplitPaneProps): ReactNode {
  validateProps("SplitPane", props, RULES);
  const { direction, value, defaultValue, onChange, minSize, children, ...others } = props;
  const [dividerProps, rest] = splitControl(others);
  const isUpright = direction !== "column";
  const length = isUpright ? "width" : "height";
  const [own, setOwn] = useState<Size>(defaultValue ?? "50%");
  const size = value ?? own;
  const [whole, onWholeLayout] = useRoom();
  const [first, onFirstLayout] = useRoom();
  const firstCells = first?.[length] ?? 0;
  const room = Math.max(0, (whole?.[length] ?? Infinity) - 1);
  const least = Math.min(minSize ?? 1, Math.floor(room / 2));

  const moveBy = (cells: number): boolean => {
    const next = clamp(firstCells + cells, least, room - least);
    if (next === firstCells) return false;
    setOwn(typeof size === "number" ? next : `${(100 * next) / room}%`);
    onChange?.(next);
    return true;
  };
  const [start, end] = Array.isArray(children) ? children : [children];
  const [hasStart, hasEnd] = [start, end].map((pane) => Children.toArray(pane).length > 0);
  const isSplit = hasStart && hasEnd;
  const share = typeof size === "number" ? 0 : Math.min(100, Number.parseFloat(size));
  const floor: LayoutProps = isUpright ? { minWidth: least } : { minHeight: least };
  const pane = (flexGrow: number, flexBasis = 0): LayoutProps =>
    isSplit ? { ...floor, flexGrow, flexBasis, flexShrink: 1 } : { flexGrow: 1 };
  return (
    <Column {...filling(props)} {...rest}>
      <Column flexGrow={1} flexDirection={direction ?? "row"} onLayout={onWholeLayout}>
        {hasStart && (
          <Column {...pane(share, typeof size === "number" ? size : 0)} onLayout={onFirstLayout}>
            {start}
          </Column>
        )}
        {isSplit && (
          <Divider {...dividerProps} isUpright={isUpright} cells={firstCells} moveBy={moveBy} />
        )}
        {hasEnd && <Column {...pane(100 - share)}>{end}</Column>}
      </Column>
    </Column>
  );
}
