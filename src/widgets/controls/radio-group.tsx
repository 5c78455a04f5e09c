import type { ReactNode } from "react";
import { Column, type KeyHandler, validateProps } from "../../reconciler/index.js";
import { oneOf } from "../shared/check.js";
import { useChoice } from "../shared/choice.js";
import { CONTROL_RULES, type ControlProps, useControl } from "../shared/control.js";
import { runBinding } from "../shared/keys.js";
import {
  type ChoiceProps,
  findEnabled,
  type Options,
  readOptions,
  someOptions,
} from "../shared/options.js";
import { useTheme } from "../theme.js";
import { Labelled } from "./labelled.js";

export interface RadioGroupProps<Value = string> extends ControlProps, ChoiceProps<Value> {
  options: Options<Value>;
  /** Default: `"column"`. A row wraps. */
  flexDirection?: "column" | "row";
}

const RULES = { ...CONTROL_RULES, options: someOptions, flexDirection: oneOf("column", "row") };

/** Options of which one is on. The group is one Tab stop, and the arrows choose at once. */
export function RadioGroup<Value = string>(props: RadioGroupProps<Value>): ReactNode {
  validateProps("RadioGroup", props, RULES);
  const { options: given, value, defaultValue, onChange, ...rest } = props;
  const control = useControl(rest);
  const { symbols } = useTheme();
  const options = readOptions(given);
  const { index, choose, moves } = useChoice(options, { value, defaultValue, onChange });
  const cursor = index < 0 ? findEnabled(options, 0, 1) : index;
  // With nothing chosen, the focus shows on the first option, so the next one is the second.
  const second = findEnabled(options, cursor + 1, 1);
  const next = index < 0 && second >= 0 ? () => choose(second) : moves.next;
  const { previous, home, end } = moves;
  const handleKey: KeyHandler = (_input, key) =>
    cursor >= 0 &&
    runBinding(key, {
      up: previous,
      left: previous,
      down: next,
      right: next,
      home,
      end,
      space: () => choose(cursor),
    });
  return (
    <Column
      flexWrap={props.flexDirection === "row" ? "wrap" : "nowrap"}
      columnGap={2}
      {...control.outer(handleKey)}
    >
      {options.map(({ label, isDisabled }, at) => (
        <Labelled
          key={at}
          mark={at === index ? symbols.radioOn : symbols.radioOff}
          hasFocus={control.isFocused && at === cursor}
          isMuted={isDisabled}
          onClick={props.isDisabled ? undefined : () => choose(at)}
        >
          {label}
        </Labelled>
      ))}
    </Column>
  );
}
