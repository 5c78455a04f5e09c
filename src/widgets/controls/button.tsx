import type { ReactNode } from "react";
import {
  type KeyHandler,
  Row,
  Text,
  useScreenReader,
  validateProps,
} from "../../reconciler/index.js";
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
  const hasScreenReader = useScreenReader();
  const press = (): boolean => {
    onPress?.();
    return true;
  };
  const handleKey: KeyHandler = (_input, key) => runBinding(key, { enter: press, space: press });
  return (
    <Row {...control.outer(handleKey, () => ({ "aria-role": "button" }))}>
      <Text
        wrap="truncate"
        {...(control.isFocused && { ...selection, ...(props.color && { color: props.color }) })}
        {...control.mouse({ onClick: press })}
      >
        {hasScreenReader ? (label ?? children) : <>[ {label ?? children} ]</>}
      </Text>
    </Row>
  );
}
