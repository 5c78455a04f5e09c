import type { PadNode } from "../nodes/pad-node.js";
import type { ScrollHandle, ScrollPosition } from "../props/types.js";

const NOWHERE: ScrollPosition = { scrollY: 0, scrollX: 0, maxScrollY: 0, maxScrollX: 0 };

function checkNumbers(method: string, ...values: unknown[]): void {
  if (values.every((value) => typeof value === "number" && !Number.isNaN(value))) return;
  throw new TypeError(`${method}() needs a number of rows, and may have one of columns.`);
}

/** What `scrollRef` gets. `findPad` gives the pad for as long as that is mounted. */
export function createScrollHandle(findPad: () => PadNode | null): ScrollHandle {
  const position = (): ScrollPosition => findPad()?.position ?? NOWHERE;
  const scroll = (y: number, x: number): void => {
    const pad = findPad();
    // At once, so that the position can be read, and the next call goes on from it.
    if (pad?.scrollTo(y, x)) pad.scene.commit();
  };
  return {
    get scrollY() {
      return position().scrollY;
    },
    get scrollX() {
      return position().scrollX;
    },
    get maxScrollY() {
      return position().maxScrollY;
    },
    get maxScrollX() {
      return position().maxScrollX;
    },
    get isFollowing() {
      return findPad()?.isFollowing ?? false;
    },
    scrollTo(y, x = position().scrollX) {
      checkNumbers("scrollTo", y, x);
      scroll(y, x);
    },
    scrollBy(rows, columns = 0) {
      checkNumbers("scrollBy", rows, columns);
      scroll(position().scrollY + rows, position().scrollX + columns);
    },
    stopFollowing() {
      findPad()?.stopFollowing();
    },
  };
}
