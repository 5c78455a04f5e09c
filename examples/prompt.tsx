import type { ReactNode } from "react";
import { type Key, Row, Text } from "react-curses";
import { TextInput } from "react-curses/widgets";

interface PromptProps {
  label: string;
  value: string;
  placeholder?: string;
  onChange: (text: string) => void;
  onSubmit: (text: string) => void;
  /** Esc, or Backspace when there is nothing left to rub out. */
  onCancel: () => void;
}

/** One row that asks for a search or a filter. */
export function Prompt({ label, onCancel, ...field }: PromptProps): ReactNode {
  const onKey = (_input: string, key: Key): boolean => {
    const cancels = key.escape || (key.backspace && field.value === "");
    if (cancels) onCancel();
    return cancels;
  };
  return (
    <Row height={1} trapFocus>
      <Text bold flexShrink={0}>
        {label}
      </Text>
      <TextInput {...field} onKey={onKey} autoFocus />
    </Row>
  );
}
