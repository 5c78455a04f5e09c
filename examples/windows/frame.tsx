import { type ReactNode, useRef } from "react";
import { type Bounds, Box, type MouseEvent, Text, Window, type WindowSize } from "react-curses";
import { useTheme } from "react-curses/widgets";
import { moved, resized } from "./geometry.js";

interface FrameProps {
  title: string;
  bounds: Bounds;
  desk: WindowSize;
  zIndex: number;
  isOnTop: boolean;
  onRaise: () => void;
  onChange: (bounds: Bounds) => void;
  onClose: () => void;
  children: ReactNode;
}

/** A floating window. Its bottom right corner resizes it, and the rest moves it. */
export function Frame(props: FrameProps): ReactNode {
  const { title, bounds, desk, zIndex, isOnTop, onRaise, onChange, onClose, children } = props;
  const { accent } = useTheme();
  const grip = useRef<{ event: MouseEvent; bounds: Bounds }>(null);

  function grab(event: MouseEvent): void {
    grip.current = { event, bounds };
    onRaise();
  }

  // Measured from the grab, so that a window held up by an edge does not slip from the pointer.
  function drag({ screenY, screenX }: MouseEvent): void {
    if (grip.current === null) return;
    const { event, bounds: start } = grip.current;
    const [dy, dx] = [screenY - event.screenY, screenX - event.screenX];
    const isCorner = event.y === start.height - 1 && event.x >= start.width - 3;
    onChange(isCorner ? resized(start, dy, dx, desk) : moved(start, dy, dx));
  }

  const color = isOnTop ? accent : undefined;
  return (
    <Window {...bounds} zIndex={zIndex} onMouseDown={grab} onDrag={drag}>
      <Box
        title={title}
        borderStyle={isOnTop ? "double" : "single"}
        borderColor={color}
        flexGrow={1}
      >
        {children}
      </Box>
      <Text aria-hidden position="absolute" top={0} right={1} color={color} onClick={onClose}>
        [x]
      </Text>
      <Text aria-hidden position="absolute" bottom={0} right={1} color={color}>
        {"//"}
      </Text>
    </Window>
  );
}
