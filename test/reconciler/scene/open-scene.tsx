import type { ReactNode } from "react";
import { Text } from "react-curses";
import { render, type TestOptions } from "react-curses/testing";
import { onTestFinished } from "vitest";
import { useApplication } from "../../../src/reconciler/hooks/context.js";

function* descendants(parent) {
  for (let node = parent.body?.firstLayoutChild; node; node = node.nextLayoutSibling) {
    yield node;
    yield* descendants(node);
  }
}

/** Renders `tree` until the test ends, and gives what lies behind the screen as well. */
export function openScene(tree: ReactNode, options: TestOptions = {}) {
  let application: ReturnType<typeof useApplication>;
  function Probe({ children }) {
    application = useApplication();
    return children;
  }
  const app = render(<Probe>{tree}</Probe>, { rows: 6, columns: 20, ...options });
  onTestFinished(app.unmount);
  const { scene, keys } = application;
  return {
    ...app,
    scene,
    keys,
    focus: scene.listeners.focus,
    rerender: (next: ReactNode) => app.rerender(<Probe>{next}</Probe>),
    /** The node of the element that has this `aria-label`. */
    node: (label: string) => [...descendants(scene.root)].find((node) => labelOf(node) === label),
    rows: () => app.lastFrame().split("\n"),
  };
}

export const labelOf = (node) => node?.props["aria-label"];

/** Texts that say their own numbers, each with the props that `propsOf` gives it. */
export const numberedRows = (count: number, propsOf = (_row: number) => ({})) =>
  Array.from({ length: count }, (_, row) => (
    <Text key={String(row)} flexShrink={0} {...propsOf(row)}>
      {row}
    </Text>
  ));
