import { type RefObject, useLayoutEffect, useRef } from "react";
import type { ElementHandle } from "../../reconciler/index.js";
import { useRedraw } from "./redraw.js";

/** A ref, and a function that scrolls the pads around to its element once that is drawn anew. */
export function useReveal(): [ref: RefObject<ElementHandle | null>, reveal: () => void] {
  const ref = useRef<ElementHandle>(null);
  const isWanted = useRef(false);
  const [redraw] = useRedraw();
  useLayoutEffect(() => {
    if (isWanted.current) ref.current?.scrollIntoView();
    isWanted.current = false;
  });
  const reveal = (): void => {
    isWanted.current = true;
    redraw();
  };
  return [ref, reveal];
}
