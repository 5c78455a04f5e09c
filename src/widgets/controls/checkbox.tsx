import type { ReactNode } from "react";
import { Column, validateProps } from "../../reconciler/index.js";
import { aBoolean, aString } from "../shared/check.js";
import { CONTROL_RULES, type ControlProps, type Describe, useControl } from "../shared/control.js";
import { useControlled } from "../shared/controlled.js";
import { runBinding } from "../shared/keys.js";
import { useTheme } from "../shared/theme.js";
import { Labelled } from "./labelled.js";

export interface CheckboxProps extends ControlProps {
  /** Default: the children. */
  label?: string;
  children?: ReactNode;
  /** Whether it is ticked. Default: it keeps its own state. */
  value?: boolean;
  /** Default: false. */
  defaultValue?: boolean;
  /** The user ticked or cleared it. */
  onChange?: (value: boolean) => unknown;
}

const RULES = { ...CONTROL_RULES, label: aString, value: aBoolean, defaultValue: aBoolean };

/** A box that Space or a click ticks and clears. Enter is left for the form. */
export function Checkbox(props: CheckboxProps): ReactNode {
  validateProps("Checkbox", props, RULES);
  const { label, children, value, defaultValue = false, onChange, ...rest } = props;
  const control = useControl(rest);
  const { symbols } = useTheme();
  const [isChecked, keep] = useControlled(value, defaultValue);
  const toggle = (): void => {
    keep(!isChecked);
    onChange?.(!isChecked);
  };
  const describe: Describe = () => ({
    "aria-role": "checkbox",
    "aria-state": { checked: isChecked, unchecked: !isChecked },
  });
  return (
    <Column {...control.outer((_input, key) => runBinding(key, { space: toggle }), describe)}>
      <Labelled
        mark={isChecked ? symbols.checked : symbols.unchecked}
        hasFocus={control.isFocused}
        onClick={props.isDisabled ? undefined : toggle}
      >
        {label ?? children}
      </Labelled>
    </Column>
  );
}
