import type { ReactNode } from "react";
import { Row, Text, validateProps } from "../../reconciler/index.js";
import { aFunction, aString } from "../shared/check.js";
import { CONTROL_RULES, type ControlProps, useControl } from "../shared/control.js";
import { runBinding } from "../shared/keys.js";
import { useTheme } from "../shared/theme.js";

export interface ButtonProps extends ControlProps {
  /** Default: the children. */
  label?: string;
  children?: ReactNode;
  /** The user pressed Enter or Space, or clicked. */
  onPress?: () => unknown;
  /** The same as `onPress`. */
  onClick?: () => unknown;
}

const RULES = { ...CONTROL_RULES, label: aString, onPress: aFunction };

/** A label in brackets, to press with Enter, Space or a click. */
export function Button(props: ButtonProps): ReactNode {
  validateProps("Button", props, RULES);
  const { label, children, onClick, onPress = onClick, ...rest } = props;
  const control = useControl(rest);
  const { selection } = useTheme();
  const press = (): boolean => {
    onPress?.();
    return true;
  };
  return (
    <Row {...control.outer((_input, key) => runBinding(key, { enter: press, space: press }))}>
      <Text
        wrap="truncate"
        {...(control.isFocused && { ...selection, ...(props.color && { color: props.color }) })}
        {...control.mouse({ onClick: press })}
      >
        [ {label ?? children} ]
      </Text>
    </Row>
  );
}
