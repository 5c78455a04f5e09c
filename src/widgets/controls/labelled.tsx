import type { ReactNode, Ref } from "react";
import { type AriaProps, type ElementHandle, Row, Text } from "../../reconciler/index.js";
import { widgetMouse } from "../shared/control.js";
import { useTheme } from "../shared/theme.js";

interface LabelledProps {
  mark: string;
  /** The mark is highlighted. */
  hasFocus: boolean;
  isMuted?: boolean;
  onClick?: () => unknown;
  ref?: Ref<ElementHandle>;
  aria?: AriaProps;
  children: ReactNode;
}

/** A check box's or a radio button's mark, and a label that wraps beside it. */
export function Labelled(props: LabelledProps): ReactNode {
  const { mark, hasFocus, isMuted, onClick, ref, aria, children } = props;
  const { muted, selection } = useTheme();
  return (
    <Row
      ref={ref}
      gap={1}
      alignSelf="flex-start"
      {...widgetMouse({ onClick })}
      {...(isMuted && muted)}
      {...aria}
    >
      <Text aria-hidden flexShrink={0} {...(hasFocus && selection)}>
        {mark}
      </Text>
      <Text>{children}</Text>
    </Row>
  );
}
