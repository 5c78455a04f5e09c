import type { ReactNode } from "react";
import { Row, Text } from "../../reconciler/index.js";
import { useTheme } from "../shared/theme.js";

interface LabelledProps {
  mark: string;
  /** The mark is highlighted. */
  hasFocus: boolean;
  isMuted?: boolean;
  onClick?: () => unknown;
  children: ReactNode;
}

/** A check box's or a radio button's mark, and a label that wraps beside it. */
export function Labelled({ mark, hasFocus, isMuted, onClick, children }: LabelledProps): ReactNode {
  const { muted, selection } = useTheme();
  return (
    <Row gap={1} alignSelf="flex-start" onClick={onClick} {...(isMuted && muted)}>
      <Text flexShrink={0} {...(hasFocus && selection)}>
        {mark}
      </Text>
      <Text>{children}</Text>
    </Row>
  );
}
