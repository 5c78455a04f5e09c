import type { Fiber } from "react-reconciler";
import { type HostNode, isInside, isShown } from "../nodes/host-node.js";
import type { NodeOwner } from "../nodes/node-owner.js";
import { FocusTarget, listTargets } from "./focus-target.js";
import { scrollIntoView } from "./scroll.js";

/** Who has the focus, who is next, and which element traps it. */
export class FocusManager {
  current: FocusTarget | null = null;
  isEnabled = true;
  /** Gives React's tree, which knows the order of the targets. */
  rootFiber: () => Fiber | null = () => null;

  private readonly active = new Set<FocusTarget>();
  private readonly byNode = new Map<HostNode, FocusTarget>();
  private readonly traps = new Set<HostNode>();
  /** For each trap that is holding the focus, where it goes back to. */
  private readonly returns = new Map<HostNode, FocusTarget | null>();
  private readonly arrivals = new Set<FocusTarget>();
  private readonly observers = new Set<() => void>();
  /** The last explicit wish: a target, an id, or null for none. */
  private wish: FocusTarget | string | null | undefined;
  private hasNewTargets = false;

  constructor(private readonly scene: NodeOwner) {}

  get hasTargets(): boolean {
    return this.active.size > 0;
  }

  /** The element that the focus and the mouse are confined to, if any. */
  get trap(): HostNode | null {
    return this.traps.size === 0 ? null : ([...this.traps].findLast(isShown) ?? null);
  }

  /** The element that keys go to first. */
  get focusedNode(): HostNode | null {
    // A component may have swapped its outermost element for another.
    if (this.current !== null && !this.current.node?.isMounted) this.reachable();
    return this.current?.node ?? null;
  }

  add(target: FocusTarget, autoFocus: boolean): void {
    this.active.add(target);
    if (autoFocus) this.arrivals.add(target);
    this.hasNewTargets = true;
    this.scene.requestFrame();
  }

  delete(target: FocusTarget): void {
    this.active.delete(target);
    this.arrivals.delete(target);
    this.scene.requestFrame();
  }

  /** Follows an element's focus props. */
  review(node: HostNode, scrollsItself: boolean): void {
    const { focusable, autoFocus, trapFocus } = node.isMounted
      ? node.props
      : ({} as HostNode["props"]);
    if (trapFocus) this.traps.add(node);
    else this.traps.delete(node);
    const isExplicit = focusable ?? autoFocus ?? false;
    let target = this.byNode.get(node);
    if (target === undefined && (isExplicit || scrollsItself)) {
      target = new FocusTarget(node, (isFocused) => {
        if (node.isMounted) node.props[isFocused ? "onFocus" : "onBlur"]?.();
      });
      this.byNode.set(node, target);
      this.add(target, !!autoFocus);
    } else if (target !== undefined && !isExplicit && !scrollsItself) {
      this.byNode.delete(node);
      this.delete(target);
    }
    if (target !== undefined) target.isImplicit = !isExplicit;
  }

  /** Calls `observer` whenever the focus moves, until the returned function is called. */
  readonly subscribe = (observer: () => void): (() => void) => {
    this.observers.add(observer);
    return () => this.observers.delete(observer);
  };

  /** Asks for the focus to move before the next frame, by when the target may have mounted. */
  request(wish: FocusTarget | string | null): void {
    this.wish = wish;
    this.scene.requestFrame();
  }

  /** Asks for the focus for `node`, or for the nearest focusable thing around it. */
  requestAround(node: HostNode): void {
    if (!this.hasTargets) return;
    const target = this.reachable().findLast(
      (each) => each.node !== null && isInside(node, each.node),
    );
    if (target !== undefined) this.request(target);
  }

  /** Asks for the next target, or the previous one, going round at the ends. */
  step(direction: 1 | -1): void {
    if (!this.hasTargets) return;
    const targets = this.reachable();
    const from = this.wish instanceof FocusTarget ? this.wish : this.current;
    const index = from === null ? -1 : targets.indexOf(from);
    const next =
      index < 0 && direction < 0
        ? targets.at(-1)
        : targets.at((index + direction) % targets.length);
    if (next !== undefined) this.request(next);
  }

  /** Moves the focus where the tree and the wishes now say. Call it between commits. */
  settle(): void {
    const { current, trap, wish } = this;
    const comebacks = this.releaseTraps();
    const isNewTrap = trap !== null && !this.returns.has(trap);
    const isLost = current !== null && !this.canKeep(current, trap);
    const trapHasNews = trap !== null && current === null && this.hasNewTargets;
    this.hasNewTargets = false;
    const hasWishes = wish !== undefined || this.arrivals.size > 0 || comebacks.length > 0;
    if (!hasWishes && !isNewTrap && !isLost && !trapHasNews) return;

    if (isNewTrap) this.returns.set(trap, comebacks[0] ?? current);
    const targets = this.reachable();
    const reach = (target: FocusTarget | null | undefined): FocusTarget | undefined =>
      target && targets.includes(target) ? target : undefined;
    const wished = typeof wish === "string" ? targets.find(({ id }) => id === wish) : reach(wish);
    const arrival = targets.find((target) => this.arrivals.has(target));
    const fallback =
      comebacks.map(reach).find(Boolean) ?? reach(current) ?? reach(current?.tookFrom);
    this.wish = undefined;
    this.arrivals.clear();
    if (arrival !== undefined && arrival !== fallback) arrival.tookFrom = fallback ?? null;
    const first = trap === null ? undefined : targets[0];
    this.moveTo(wish === null ? null : (wished ?? arrival ?? fallback ?? first ?? null));
  }

  /** The targets that could have the focus now, in Tab order. */
  reachable(): FocusTarget[] {
    const root = this.rootFiber();
    if (root === null || !this.isEnabled) return [];
    const { trap } = this;
    const targets = listTargets(root, this.byNode).filter((target) => this.canKeep(target, trap));
    return targets.filter(({ isImplicit, node }, index) => {
      const holdsNext = node !== null && isInside(targets[index + 1]?.node ?? null, node);
      return !(isImplicit && holdsNext);
    });
  }

  private canKeep(target: FocusTarget, trap: HostNode | null): boolean {
    const { node } = target;
    if (!this.isEnabled || !this.active.has(target)) return false;
    if (node === null) return trap === null;
    return isShown(node) && (trap === null || isInside(node, trap));
  }

  /** Forgets the traps that have gone, and returns where they took the focus from, oldest first. */
  private releaseTraps(): FocusTarget[] {
    const comebacks: FocusTarget[] = [];
    for (const [trap, target] of this.returns) {
      if (this.traps.has(trap) && isShown(trap)) continue;
      this.returns.delete(trap);
      if (target !== null) comebacks.push(target);
    }
    return comebacks;
  }

  private moveTo(target: FocusTarget | null): void {
    const old = this.current;
    if (target === old) return;
    this.current = target;
    // Only the last link of the chain is ever followed, and the rest would keep dead trees alive.
    if (old !== null && !this.active.has(old)) old.tookFrom = null;
    old?.onChange(false);
    target?.onChange(true);
    for (const observer of this.observers) observer();
    // After the commit that shows the focus, which may have changed the element's size.
    this.scene.later(() => this.current?.node && scrollIntoView(this.current.node));
  }
}
