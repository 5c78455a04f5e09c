import type { ReactNode } from "react";
import { Column, Row, Text, useFocusManager, useWindowSize } from "react-curses";
import { useTheme } from "react-curses/widgets";

const LABEL_WIDTH = 11;
/** On a narrower screen, the label goes above. */
const SIDE_BY_SIDE_COLUMNS = 50;

interface FieldProps {
  /** The `id` of the widget inside. */
  id: string;
  label: string;
  problem?: string;
  children: ReactNode;
}

/** A widget with its label, and a row below for what is wrong with it. */
export function Field({ id, label, problem, children }: FieldProps): ReactNode {
  const { accent, error, symbols } = useTheme();
  const { activeId, focus } = useFocusManager();
  const isWide = useWindowSize().columns >= SIDE_BY_SIDE_COLUMNS;
  const isActive = activeId === id;
  return (
    <Row flexDirection={isWide ? "row" : "column"}>
      <Text
        aria-hidden
        width={LABEL_WIDTH}
        flexShrink={0}
        bold={isActive}
        color={isActive ? accent : undefined}
        onClick={() => focus(id)}
      >
        {label}
      </Text>
      <Column flexGrow={1}>
        {children}
        <Text
          height={1}
          color={error}
          wrap="truncate"
          aria-label={problem && `${label}: ${problem}`}
        >
          {problem && `${symbols.cross} ${problem}`}
        </Text>
      </Column>
    </Row>
  );
}
