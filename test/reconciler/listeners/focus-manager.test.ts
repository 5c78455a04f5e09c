import { describe, expect, test, vi } from "vitest";
import { FocusManager } from "../../../src/reconciler/listeners/focus.js";
import { FocusTarget } from "../../../src/reconciler/listeners/focus-target.js";
import { ContainerNode } from "../../../src/reconciler/nodes/container-node.js";

/** A manager with no React: the test changes the elements, and says when to settle. */
function createFocus() {
  const scene = { requestFrame: vi.fn(), later: vi.fn() };
  const focus = new FocusManager(scene as never);
  const nodes = new Map();
  const log = [];
  const suspended = new Set();
  const walks = vi.fn(() => {
    const mounted = [...nodes.values()].filter((node) => node.isMounted);
    const fiberOf = (sibling, stateNode) => {
      const fiber = { stateNode, sibling: null, child: null };
      const boundary = { tag: 13, memoizedState: {}, child: { child: fiber, sibling: null } };
      return { ...(suspended.has(stateNode) ? boundary : fiber), sibling };
    };
    return { child: mounted.reduceRight(fiberOf, null) } as never;
  });
  focus.rootFiber = walks;
  /** Mounts or changes an element. "box/a" lies inside "box". */
  function set(name: string, props: object = { focusable: true }, scrollsItself = false) {
    if (!nodes.has(name)) nodes.set(name, new ContainerNode("Column", scene as never));
    const node = nodes.get(name);
    node.parent = nodes.get(name.split("/").slice(0, -1).join("/")) ?? null;
    node.isMounted = true;
    node.props = {
      name,
      onFocus: () => log.push(`+${name}`),
      onBlur: () => log.push(`-${name}`),
      ...props,
    };
    focus.review(node, scrollsItself);
  }
  function remove(...names: string[]) {
    for (const name of names) {
      nodes.get(name).isMounted = false;
      focus.review(nodes.get(name), false);
    }
  }
  const target = (name: string) => focus.targetOf(nodes.get(name));
  const nameOf = (each) => each?.node.props.name ?? "-";
  function settle() {
    focus.settle();
    return nameOf(focus.current);
  }
  /** Gives the focus to each in turn, mounting those that are new. */
  function visit(...names: string[]) {
    for (const name of names) {
      if (!nodes.has(name)) set(name);
      focus.request(target(name));
      settle();
    }
  }
  const hide = (name: string, isHidden = true) => {
    nodes.get(name).isSuspended = isHidden;
  };
  /** Hides an element as a Suspense boundary does. */
  function suspend(name: string, isOn = true) {
    hide(name, isOn);
    suspended[isOn ? "add" : "delete"](nodes.get(name));
  }
  const stops = () => focus.reachable().map(nameOf).join(" ");
  return {
    focus,
    scene,
    nodes,
    log,
    walks,
    set,
    remove,
    target,
    settle,
    visit,
    hide,
    suspend,
    stops,
  };
}

const AUTO = { autoFocus: true };
const DISABLED = { focusable: false };
const TRAP = { trapFocus: true };

test.each([
  [{}, false, "none"],
  [{ focusable: true }, false, "active"],
  [AUTO, false, "active"],
  [{}, true, "active"],
  [DISABLED, false, "none"],
  [{ ...DISABLED, ...AUTO }, false, "disabled"],
])("an element with %o, scrolling itself: %s, has a target: %s", (props, scrolls, expected) => {
  const { focus, set, remove, target } = createFocus();
  set("a", props, scrolls);
  expect(target("a")?.isActive).toBe({ active: true, disabled: false }[expected]);
  expect(focus.hasTargets).toBe(expected === "active");
  remove("a");
  expect([target("a"), focus.hasTargets]).toEqual([undefined, false]);
});

test("a pad is a Tab stop unasked only while nothing inside it is", () => {
  const { set, stops } = createFocus();
  set("pad", {}, true);
  set("pad/a");
  set("b");
  expect(stops()).toBe("pad/a b");
  set("pad/a", DISABLED);
  expect(stops()).toBe("pad b");
  set("pad/a");
  set("pad", { focusable: true }, true);
  expect(stops()).toBe("pad pad/a b");
});

test.each([
  [[], [1], "a"],
  [[], [-1], "c"],
  [["a"], [1, 1], "c"],
  [["a"], [-1], "c"],
  [["c"], [1], "a"],
  [["c"], [-1], "b"],
])("from %j, the steps %j lead to %s", (from, steps, expected) => {
  const { focus, set, visit, settle } = createFocus();
  for (const name of "abc") set(name);
  visit(...from);
  for (const step of steps) focus.step(step as 1 | -1);
  expect(settle()).toBe(expected);
});

test("a request that finds no target leaves an earlier one standing", () => {
  const { focus, nodes, set, target, hide, settle } = createFocus();
  set("a");
  set("plain", {});
  focus.request(target("a"));
  focus.requestAround(nodes.get("plain"));
  hide("a");
  focus.step(1);
  hide("a", false);
  expect(settle()).toBe("a");
});

test("a request around an element goes to the innermost target there", () => {
  const { focus, nodes, set, settle } = createFocus();
  for (const name of ["a", "a/b", "c"]) set(name);
  set("a/b/plain", {});
  focus.requestAround(nodes.get("a/b/plain"));
  expect(settle()).toBe("a/b");
});

describe("autoFocus", () => {
  test("goes to the first of those that mount together, and only once", () => {
    const { set, settle, visit } = createFocus();
    set("plain");
    set("a", AUTO);
    set("b", AUTO);
    expect(settle()).toBe("a");
    visit("plain");
    expect(settle()).toBe("plain");
  });

  test("gives way to a wish, unless that names nothing", () => {
    const { focus, set, settle, target } = createFocus();
    set("a", AUTO);
    set("b");
    target("b").id = "id";
    focus.request("id");
    expect(settle()).toBe("b");
    set("c", AUTO);
    focus.request("unknown");
    expect(settle()).toBe("c");
  });

  test("that lost to another does not wait for a turn", () => {
    const { set, settle } = createFocus();
    set("a", AUTO);
    set("b", AUTO);
    settle();
    set("a", DISABLED);
    expect(settle()).toBe("-");
  });

  test("of a disabled element waits until it is enabled", () => {
    const { set, settle } = createFocus();
    set("other");
    set("a", { ...AUTO, ...DISABLED });
    expect(settle()).toBe("-");
    set("a", AUTO);
    expect(settle()).toBe("a");
  });

  test("does not come again with a swap of code, but does after a real absence", () => {
    const { focus, visit, settle, target } = createFocus();
    visit("a", "b");
    focus.delete(target("a"));
    focus.add(target("a"), true);
    expect(settle()).toBe("b");
    focus.delete(target("a"));
    settle();
    focus.add(target("a"), true);
    expect(settle()).toBe("a");
  });
});

describe("a holder", () => {
  test("that is disabled or hidden keeps the focus for later, and hears of both", () => {
    const { set, hide, visit, settle, log } = createFocus();
    visit("a", "b");
    set("b", DISABLED);
    expect(settle()).toBe("-");
    set("b");
    expect(settle()).toBe("b");
    hide("b");
    expect(settle()).toBe("-");
    expect(log.join(" ")).toBe("+a -a +b -b +b -b");
  });

  test("that unmounts hears nothing, and leaves the focus to the last that can use it", () => {
    const { set, remove, visit, settle, log } = createFocus();
    visit("a", "b", "c", "d");
    set("c", DISABLED);
    remove("d");
    expect(settle()).toBe("b");
    expect(log.slice(-2)).toEqual(["+d", "+b"]);
  });

  test("that unmounts leaves it to a disabled one, if there is no other", () => {
    const { set, remove, visit, settle } = createFocus();
    visit("a", "b");
    set("a", DISABLED);
    remove("b");
    expect(settle()).toBe("-");
    set("a");
    expect(settle()).toBe("a");
  });

  test("that unmounts in a trap leaves it to the trap's first, not to a disabled one", () => {
    const { set, remove, visit, settle } = createFocus();
    visit("page");
    set("box", TRAP);
    for (const name of ["box/a", "box/b", "box/c"]) set(name);
    visit("box/b", "box/c");
    set("box/b", DISABLED);
    remove("box/c");
    expect(settle()).toBe("box/a");
  });

  test.each([
    ["in sight", (_) => {}, "-"],
    ["disabled", ({ set }) => set("a", DISABLED), "-"],
    ["suspended", ({ suspend }) => suspend("a"), "-"],
    ["put away", ({ hide }) => hide("a"), "a"],
  ])("that was %s when the focus left has this claim to a free one", (_, change, expected) => {
    const world = createFocus();
    const { set, suspend, visit, settle } = world;
    visit("a");
    change(world);
    visit("b");
    set("a");
    suspend("a", false);
    set("b", DISABLED);
    expect(settle()).toBe(expected);
  });

  test("that unmounts leaves it to one that is only suspended", () => {
    const { suspend, remove, visit, settle } = createFocus();
    visit("a", "b", "c");
    suspend("b");
    remove("c");
    expect(settle()).toBe("-");
    suspend("b", false);
    expect(settle()).toBe("b");
  });

  test("that unmounts in a trap does not leave it to one that is suspended outside", () => {
    const { set, suspend, remove, visit, settle } = createFocus();
    visit("page");
    set("box", TRAP);
    set("box/a");
    visit("box/b");
    suspend("page");
    remove("box/b");
    expect(settle()).toBe("box/a");
  });

  test.each([
    ["suspend", "-"],
    ["hide", "b"],
  ])("after %s leaves the focus with %s when b is offered it", (change, expected) => {
    const world = createFocus();
    world.visit("a");
    world.set("b");
    world[change]("a");
    world.focus.offer(world.target("b"));
    expect(world.settle()).toBe(expected);
  });

  test("is no last holder once it is deleted", () => {
    const { focus, visit, remove, target } = createFocus();
    visit("a", "b", "c");
    remove("c");
    expect(focus.lastHolder(() => true)).toBe(target("b"));
    expect(focus.lastHolder((each) => each !== target("b"))).toBe(target("a"));
  });
});

describe("a trap", () => {
  function openTrap() {
    const world = createFocus();
    world.visit("page");
    world.set("box", TRAP);
    world.set("box/a");
    world.set("box/b");
    world.settle();
    return world;
  }

  test("stays blurred through new targets, until the focus has been somewhere", () => {
    const { focus, set, remove, visit, settle } = openTrap();
    visit("box/b");
    focus.request(null);
    settle();
    set("box/c");
    expect([settle(), settle()]).toEqual(["-", "-"]);
    visit("box/c");
    remove("box/c");
    expect(settle()).toBe("box/a");
  });

  test("takes the focus though the page was blurred", () => {
    const { focus, set, settle } = createFocus();
    focus.request(null);
    settle();
    set("box", TRAP);
    set("box/a");
    expect(settle()).toBe("box/a");
  });

  test("remembers its holder under another trap", () => {
    const { set, remove, visit, settle } = openTrap();
    visit("box/b");
    set("top", TRAP);
    expect(settle()).toBe("-");
    remove("top");
    expect(settle()).toBe("box/b");
  });

  test("keeps a holder that was inside before it began to trap", () => {
    const { set, visit, settle } = createFocus();
    set("box", {});
    visit("box/a", "box/b");
    set("box", TRAP);
    expect(settle()).toBe("box/b");
  });

  test("refuses a wish for what is outside", () => {
    const { visit, settle, stops } = openTrap();
    visit("box/b", "page");
    expect([settle(), stops()]).toEqual(["box/b", "box/a box/b"]);
  });
});

describe("the cost of", () => {
  type World = ReturnType<typeof createFocus>;
  function countsOf(world: World, action: (world: World) => unknown) {
    const { focus, scene, walks } = world;
    const { version } = focus;
    vi.clearAllMocks();
    action(world);
    return {
      isNews: focus.version > version,
      asksForFrame: scene.requestFrame.mock.calls.length > 0,
      walks: walks.mock.calls.length,
    };
  }
  const NOTHING = { isNews: false, asksForFrame: false, walks: 0 };

  test.each<[string, (world: World) => unknown]>([
    ["no targets", () => {}],
    ["no holder", ({ set }) => set("a")],
    ["a holder", ({ visit }) => visit("a")],
    ["a hidden holder", ({ visit, hide }) => [visit("a"), hide("a")]],
    ["a holder that has gone", ({ visit, remove }) => [visit("a"), remove("a")]],
    ["an empty trap", ({ set }) => [set("a"), set("box", TRAP)]],
    ["a holder in a trap", ({ set }) => [set("box", TRAP), set("box/a", AUTO)]],
  ])("a quiet frame with %s is nothing", (_, prepare) => {
    const world = createFocus();
    prepare(world);
    world.settle();
    expect(countsOf(world, ({ focus }) => [focus.settle(), focus.focusedNode])).toEqual(NOTHING);
    expect(world.scene.later).not.toHaveBeenCalled();
  });

  test("Tab or a click with no targets is nothing", () => {
    const world = createFocus();
    world.set("plain", {});
    const use = ({ focus, nodes }) => [focus.step(1), focus.requestAround(nodes.get("plain"))];
    expect(countsOf(world, use)).toEqual(NOTHING);
  });

  test.each<[string, (world: World) => unknown, boolean, boolean]>([
    ["the same props", ({ set }) => set("a"), false, false],
    ["a new target", ({ set }) => set("b"), true, true],
    ["disabling", ({ set }) => set("a", DISABLED), true, true],
    ["unmounting", ({ remove }) => remove("a"), true, true],
    ["an offer", ({ focus, target }) => focus.offer(target("a")), true, true],
    ["a request", ({ focus }) => focus.request(null), false, true],
  ])("%s is no walk of the tree", (_, action, isNews, asksForFrame) => {
    const world = createFocus();
    world.visit("a");
    expect(countsOf(world, action)).toEqual({ isNews, asksForFrame, walks: 0 });
  });

  test("a move of the focus, or a new trap, is a new version", () => {
    const world = createFocus();
    world.set("a");
    expect(countsOf(world, ({ visit }) => visit("a")).isNews).toBe(true);
    const trap = ({ set, settle }) => [set("box", TRAP), settle()];
    expect(countsOf(createFocus(), trap).isNews).toBe(true);
  });
});

test("an observer hears of each move until it leaves", () => {
  const { focus, visit } = createFocus();
  const observer = vi.fn();
  const leave = focus.subscribe(observer);
  visit("a", "a", "b");
  leave();
  visit("a");
  expect(observer).toHaveBeenCalledTimes(2);
});

test("nothing has the focus while it is disabled, or before there is a tree", () => {
  const { focus, visit, settle } = createFocus();
  focus.isEnabled = false;
  visit("a");
  expect(settle()).toBe("-");
  const early = new FocusManager({ requestFrame() {} } as never);
  early.add(new FocusTarget(null, () => {}), true);
  expect([early.hasTargets, early.reachable()]).toEqual([false, []]);
  expect(early.isSiteInside({ around: null }, null)).toBe(false);
});
