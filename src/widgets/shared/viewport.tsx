import type { ReactNode } from "react";
import {
  Column,
  type ContainerProps,
  type MouseEvent,
  Row,
  Scrollbar,
} from "../../reconciler/index.js";
import type { Control } from "./control.js";
import { type RowsInView, WHEEL_STEP } from "./scroll.js";
import { useScrollbarLook } from "./scrollbar-look.js";

interface ViewportProps extends ContainerProps {
  scroll: RowsInView;
  control: Control;
  /** The height that it asks for. What is in view never changes it, so scrolling moves nothing else. */
  naturalHeight: number;
  /** The screen rows of the scrollbar, or 0 for none. */
  barLength: number;
}

/** The rows in view, with the wheel and a scrollbar. Other props go to the column of rows. */
export function Viewport(props: ViewportProps): ReactNode {
  const { scroll, control, naturalHeight, barLength, ...rows } = props;
  const look = useScrollbarLook(control.isFocused);
  const onWheel = ({ deltaY }: MouseEvent): boolean =>
    scroll.scrollTo(scroll.top + deltaY * Math.min(WHEEL_STEP, scroll.room));
  return (
    <Row height={naturalHeight} flexGrow={1} {...control.mouse({ onWheel })}>
      <Column flexGrow={1} {...rows} />
      {barLength > 0 && scroll.count > scroll.room && (
        <Scrollbar
          {...look}
          height={barLength}
          scrollY={scroll.top}
          maxScrollY={scroll.count - scroll.room}
          pageSize={scroll.room}
          onScroll={control.isDisabled ? undefined : ({ scrollY }) => scroll.scrollTo(scrollY)}
        />
      )}
    </Row>
  );
}
