import type { ReactNode } from "react";
import { Column, type KeyHandler, validateProps } from "../../reconciler/index.js";
import { itemAria } from "../shared/aria.js";
import { oneOf } from "../shared/check.js";
import { useChoice } from "../shared/choice.js";
import { CONTROL_RULES, type ControlProps, useControl } from "../shared/control.js";
import { runBinding } from "../shared/keys.js";
import { type ChoiceProps, type Options, readOptions, someOptions } from "../shared/options.js";
import { useTheme } from "../shared/theme.js";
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
  const choice = useChoice(options, { value, defaultValue, onChange });
  const { index, cursor, cursorRef, choose, keyOf } = choice;
  const { next, previous, home, end } = choice.moves;
  const handleKey: KeyHandler = (_input, key) =>
    cursor >= 0 &&
    runBinding(key, {
      up: previous,
      left: previous,
      down: next,
      right: next,
      home,
      end,
      space: () => void choose(cursor),
    });
  return (
    <Column
      flexWrap={props.flexDirection === "row" ? "wrap" : "nowrap"}
      columnGap={2}
      {...control.outer(handleKey, () => ({ "aria-role": "radiogroup" }))}
    >
      {options.map(({ label, isDisabled }, at) => (
        <Labelled
          key={keyOf(at)}
          ref={at === cursor ? cursorRef : undefined}
          mark={at === index ? symbols.radioOn : symbols.radioOff}
          hasFocus={control.isFocused && at === cursor}
          isMuted={isDisabled}
          aria={itemAria("radio", at, options.length, {
            checked: at === index,
            disabled: isDisabled,
            focused: control.isFocused && at === cursor,
          })}
          onClick={props.isDisabled ? undefined : () => void choose(at)}
        >
          {label}
        </Labelled>
      ))}
    </Column>
  );
}
