import { forwardRef, memo, Suspense, use, useState } from "react";
import { Column, Text, useFocus } from "react-curses";
import { expect, test, vi } from "vitest";
import { useSite } from "../../../src/reconciler/hooks/site.js";
import { findPaths, listTargets, type Site } from "../../../src/reconciler/listeners/fibers.js";
import { labelOf, openScene } from "../scene/open-scene.js";

const NEVER = new Promise(() => {});
const Wait = ({ isOn }) => (isOn ? use(NEVER) : null);

function Stop({ id, autoFocus = false, children = null }, _ref?: unknown) {
  useFocus({ id, autoFocus });
  return children;
}

test("every kind of component is a target, with its own outermost element or none", () => {
  const Memo = memo(Stop);
  const Forwarding = forwardRef(Stop as never) as typeof Stop;
  const { focus } = openScene(
    <>
      <Stop id="empty" />
      <Stop id="deeply empty">
        <Wait isOn={false} />
      </Stop>
      <Memo id="memo">
        <Wait isOn={false} />
        <Column aria-label="outer">
          <Text aria-label="inner" focusable />
        </Column>
      </Memo>
      <Forwarding id="forwarding">
        <Text aria-label="last" />
      </Forwarding>
    </>,
  );
  expect(focus.reachable().map(({ id, node }) => [id, labelOf(node)])).toEqual([
    ["empty", undefined],
    ["deeply empty", undefined],
    ["memo", "outer"],
    [undefined, "inner"],
    ["forwarding", "last"],
  ]);
});

test("what a fallback stands in for is suspended, and the fallback is not", () => {
  const tree = (waits: boolean) => (
    <Suspense fallback={<Stop id="fallback" />}>
      <Stop id="content" />
      <Wait isOn={waits} />
    </Suspense>
  );
  const { focus, rerender } = openScene(tree(false));
  const states = () =>
    listTargets(focus.rootFiber(), new Map()).map(({ id, isSuspended }) => `${id} ${isSuspended}`);
  expect(states()).toEqual(["content false"]);
  rerender(tree(true));
  expect(states()).toEqual(["content true", "fallback false"]);
});

test("keys follow a holder that swaps its outermost element, also in a trap", () => {
  const tree = (label: string) => (
    <Column trapFocus>
      <Text focusable />
      <Stop id="it" autoFocus>
        <Text key={label} aria-label={label} />
      </Stop>
    </Column>
  );
  const { focus, rerender } = openScene(tree("old"));
  rerender(tree("new"));
  expect(labelOf(focus.focusedNode)).toBe("new");
});

test("a site knows the elements around it, and just those", () => {
  let site: Site;
  function Here() {
    site = useSite();
    return <Text aria-label="below" />;
  }
  const { focus, node, scene } = openScene(
    <Column aria-label="around">
      <Text aria-label="beside" />
      <Here />
    </Column>,
  );
  const isInside = (label: string) => focus.isSiteInside(site, node(label));
  expect(["around", "beside", "below"].map(isInside)).toEqual([true, false, false]);
  const root = vi.spyOn(focus.rootFiber(), "child", "get");
  expect(focus.isSiteInside(site, scene.root)).toBe(false);
  expect(root).not.toHaveBeenCalled();
  root.mockRestore();
});

test("paths are found for just what is picked", () => {
  const state = {};
  const Keeper = () => void useState(state);
  const { focus } = openScene(<Keeper />);
  const pick = (held) => (held === state ? state : undefined);
  const paths = findPaths(focus.rootFiber(), pick);
  expect([...paths].map(([thing, path]) => [thing, path.at(-1).type])).toEqual([[state, Keeper]]);
  expect(findPaths(null, pick).size).toBe(0);
});
