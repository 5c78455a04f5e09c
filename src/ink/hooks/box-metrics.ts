import type { RefObject } from "react";
import { useWatched } from "../../reconciler/extension.js";
import { type DOMElement, measureElement } from "../nodes/dom.js";
import { differ } from "../props/differ.js";

/** The size of a box, and its place within its parent. */
export type BoxMetrics = {
  readonly width: number;
  readonly height: number;
  readonly left: number;
  readonly top: number;
  /** Its size inside its border. */
  readonly clientWidth: number;
  readonly clientHeight: number;
};

export type UseBoxMetricsResult = BoxMetrics & { readonly hasMeasured: boolean };

const UNMEASURED: UseBoxMetricsResult = {
  width: 0,
  height: 0,
  left: 0,
  top: 0,
  clientWidth: 0,
  clientHeight: 0,
  hasMeasured: false,
};

function metricsOf(element: DOMElement | null): UseBoxMetricsResult {
  if (!element?.yogaNode) return UNMEASURED;
  const { width, height, clientWidth, clientHeight } = measureElement(element);
  const { left, top } = element.yogaNode.getComputedLayout();
  return { width, height, left, top, clientWidth, clientHeight, hasMeasured: true };
}

/** Follows a box through whatever moves or resizes it. */
export function useBoxMetrics(ref: RefObject<DOMElement | null>): UseBoxMetricsResult {
  return useWatched(
    () => metricsOf(ref.current),
    (a, b) => !differ(a, b),
    UNMEASURED,
  );
}
