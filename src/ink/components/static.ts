import { type ReactNode, useInsertionEffect, useLayoutEffect, useState } from "react";
import { jsx } from "react/jsx-runtime";
import { printedElement } from "../../reconciler/extension.js";
import { useWindowSize } from "../hooks/app.js";
import { InkBatch, InkBox } from "../nodes/elements.js";
import type { StaticProps } from "../props/types.js";
import { useServices } from "../services/services.js";
import { TextDisplay } from "../services/text-display.js";

/** Prints each new item once, above the frame. The alternate screen shows them all in its place. */
export function Static<Item>({ items, style, children }: StaticProps<Item>): ReactNode {
  const { display } = useServices().application;
  const { columns } = useWindowSize();
  const [printedCount, setPrintedCount] = useState(0);
  useLayoutEffect(() => setPrintedCount(items.length), [items.length]);
  // In debug mode every frame repeats the items, for as long as this is mounted.
  useInsertionEffect(
    () => () => {
      if (display instanceof TextDisplay) display.printed = "";
    },
    [display],
  );
  const first = display.hasScrollback ? printedCount : 0;
  if (first >= items.length) return null;
  const rendered = items.slice(first).map((item, index) => children(item, first + index));
  const props = { flexDirection: "column", ...style, children: rendered };
  if (!display.hasScrollback) return jsx(InkBox, props);
  const batch = jsx(InkBox, { position: "absolute", ...props });
  return printedElement(
    jsx(InkBatch, { flexDirection: "column", width: columns, children: batch }),
    {
      key: first,
      onPrinted() {},
    },
  );
}
