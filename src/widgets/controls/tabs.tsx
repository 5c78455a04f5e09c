import { Fragment, type ReactNode } from "react";
import {
  Column,
  type KeyHandler,
  Row,
  Text,
  textWidth,
  validateProps,
} from "../../reconciler/index.js";
import { itemAria } from "../shared/aria.js";
import { type Choice, useChoice } from "../shared/choice.js";
import { CONTROL_RULES, type ControlProps, splitControl, useControl } from "../shared/control.js";
import { runBinding } from "../shared/keys.js";
import {
  type ChoiceProps,
  type Option,
  type Options,
  readOptions,
  someOptions,
} from "../shared/options.js";
import { useRoom } from "../shared/size.js";
import { useTheme } from "../shared/theme.js";

export interface TabsProps<Value = string> extends ControlProps, ChoiceProps<Value> {
  /** Without a value that matches one, the first is active. */
  tabs: Options<Value>;
  /** The panel under the tabs, or a function that gives it for the active tab's value. */
  children?: ReactNode | ((value: Value) => ReactNode);
}

const RULES = { ...CONTROL_RULES, tabs: someOptions };

interface TabBarProps extends ControlProps {
  tabs: readonly Option<unknown>[];
  choice: Choice;
}

/** A label has a blank on each side. */
const tabWidth = (label: string): number => textWidth(label) + 2;

/** The first tab to show, for the active one and the start of the next to fit in `width`. */
function firstInView(tabs: TabBarProps["tabs"], active: number, width: number): number {
  let used = active + 1 < tabs.length ? 2 : 0;
  for (let at = active; at >= 0; at--) {
    used += tabWidth(tabs[at].label);
    if (used > width) return Math.min(at + 1, active);
  }
  return 0;
}

/** A component of its own, so that keys and clicks in the panel are not the bar's. */
function TabBar({ tabs, choice, ...props }: TabBarProps): ReactNode {
  const { index, cursorRef, choose, moves } = choice;
  const control = useControl(props);
  const { muted, selection, inactiveSelection } = useTheme();
  const [room, onLayout] = useRoom();
  const { previous: left, next: right, home, end } = moves;
  const handleKey: KeyHandler = (_input, key) =>
    index >= 0 && runBinding(key, { left, right, home, end });
  const active = control.isFocused ? selection : { ...inactiveSelection, underline: true };
  const first = firstInView(tabs, index, room?.width ?? Infinity);
  const widthBefore = tabs.slice(0, first).reduce((sum, tab) => sum + tabWidth(tab.label), 0);
  return (
    <Row
      ref={cursorRef}
      height={1}
      onLayout={onLayout}
      {...control.outer(handleKey, () => ({ "aria-role": "tablist" }))}
    >
      {tabs.map(({ label, isDisabled }, at) => (
        <Text
          key={at}
          left={-widthBefore}
          width={tabWidth(label)}
          flexShrink={0}
          aria-label={label}
          {...itemAria("tab", at, tabs.length, {
            selected: at === index,
            disabled: isDisabled,
            focused: control.isFocused && at === index,
          })}
          {...(at === index ? active : isDisabled && muted)}
          {...control.mouse({ onClick: () => void choose(at) })}
        >
          {` ${label} `}
        </Text>
      ))}
    </Row>
  );
}

/** A row of tabs, which Left, Right or a click changes, over the active tab's panel. */
export function Tabs<Value = string>(props: TabsProps<Value>): ReactNode {
  validateProps("Tabs", props, RULES);
  const { tabs: given, children, value, defaultValue, onChange, ...others } = props;
  const [barProps, rest] = splitControl(others);
  const tabs = readOptions(given);
  const choice = useChoice(tabs, { value, defaultValue, onChange }, true);
  const { index, keyOf } = choice;
  return (
    <Column {...rest}>
      <TabBar {...barProps} tabs={tabs} choice={choice} />
      {typeof children === "function"
        ? index >= 0 && <Fragment key={keyOf(index)}>{children(tabs[index].value)}</Fragment>
        : children}
    </Column>
  );
}
