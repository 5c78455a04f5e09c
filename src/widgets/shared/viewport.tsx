import type { ReactNode } from "react";
import { Column, type ContainerProps, type MouseEvent, Row, Text } from "../../reconciler/index.js";
import type { Control } from "./control.js";
import { type Scroll, WHEEL_STEP } from "./scroll.js";
import { useTheme } from "./theme.js";

interface ScrollbarProps {
  scroll: Scroll;
  control: Control;
  /** In screen rows. */
  length: number;
}

function Scrollbar({ scroll, control, length }: ScrollbarProps): ReactNode {
  const { accent, muted, symbols } = useTheme();
  const { count, room, top, scrollTo } = scroll;
  const thumb = Math.max(1, Math.floor((length * room) / count));
  const above = Math.round(((length - thumb) * top) / (count - room));
  const track = (rows: number): string => `${symbols.scrollTrack}\n`.repeat(rows);
  const jump = ({ y }: MouseEvent): boolean => {
    scrollTo(Math.round((y / Math.max(1, length - 1)) * (count - room)));
    return true;
  };
  return (
    <Text
      {...muted}
      aria-hidden
      width={1}
      flexShrink={0}
      selectable={false}
      {...control.mouse({ onMouseDown: jump, onDrag: jump })}
    >
      {track(above)}
      <Text {...(control.isFocused && { color: accent, dimColor: false })}>
        {`${symbols.scrollThumb}\n`.repeat(thumb)}
      </Text>
      {track(length - thumb - above)}
    </Text>
  );
}

interface ViewportProps extends ContainerProps {
  scroll: Scroll;
  control: Control;
  /** The height that it asks for. What is in view never changes it, so scrolling moves nothing else. */
  naturalHeight: number;
  /** The screen rows of the scrollbar, or 0 for none. */
  barLength: number;
}

/** The rows in view, with the wheel and a scrollbar. Other props go to the column of rows. */
export function Viewport(props: ViewportProps): ReactNode {
  const { scroll, control, naturalHeight, barLength, ...rows } = props;
  const onWheel = ({ deltaY }: MouseEvent): boolean =>
    scroll.scrollTo(scroll.top + deltaY * Math.min(WHEEL_STEP, scroll.room));
  return (
    <Row height={naturalHeight} flexGrow={1} {...control.mouse({ onWheel })}>
      <Column flexGrow={1} {...rows} />
      {barLength > 0 && scroll.count > scroll.room && (
        <Scrollbar scroll={scroll} control={control} length={barLength} />
      )}
    </Row>
  );
}
