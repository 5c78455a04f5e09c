import type { Fiber } from "react-reconciler";
import { type HostNode, isInside, isShown } from "../nodes/host-node.js";
import type { NodeOwner } from "../nodes/node-owner.js";
import { findSites, listTargets, type Site } from "./fibers.js";
import { FocusHistory } from "./focus-history.js";
import { FocusTarget } from "./focus-target.js";
import { scrollIntoView } from "./scroll.js";
import { Traps, trapAllows } from "./traps.js";
import { Within } from "./within.js";

const isInSight = ({ isConnected, node }: FocusTarget): boolean =>
  isConnected && (node === null || isShown(node));

/**
 * Who has the focus, and who is next. A holder that is hidden or disabled keeps the focus without
 * having the use of it, so that the keys meant for it go to no other target.
 */
export class FocusManager {
  /** The holder, while it can use the focus. */
  current: FocusTarget | null = null;
  isEnabled = true;
  /** Goes up when the focus moves, or the targets or the top trap change. */
  version = 0;
  /** Gives React's tree, which knows the order of the targets. */
  rootFiber: () => Fiber | null = () => null;
  readonly traps: Traps = new Traps();

  private holder: FocusTarget | null = null;
  private readonly history = new FocusHistory();
  private readonly within = new Within("onFocusWithin");
  private readonly mounted = new Set<FocusTarget>();
  private readonly byNode = new Map<HostNode, FocusTarget>();
  /** Those that have just mounted with `autoFocus`. */
  private readonly arrivals = new Set<FocusTarget>();
  /** Those deleted since the last `settle`. A hot reload deletes a target and adds it again. */
  private readonly departures = new Set<FocusTarget>();
  private readonly observers = new Set<() => void>();
  /** The last explicit wish: a target, an id, or null for none. */
  private wish: FocusTarget | string | null | undefined;
  private lastTrap: HostNode | null = null;
  /** The program has called `blur`. It holds until something is focused or the top trap changes. */
  private isBlurred = false;
  private hasNewTargets = false;

  constructor(private readonly scene: NodeOwner) {}

  get hasTargets(): boolean {
    for (const { isActive, isConnected } of this.mounted) if (isActive && isConnected) return true;
    return false;
  }

  /** The element that the focus and the mouse are confined to, if any. */
  get trap(): HostNode | null {
    return this.traps.top;
  }

  /** The element that keys go to first. */
  get focusedNode(): HostNode | null {
    // A component may have swapped its outermost element for another.
    if (this.current !== null && !this.current.node?.isMounted) this.list();
    return this.current?.node ?? null;
  }

  /** Whether the component at `site` is inside `node`. */
  isSiteInside(site: Site, node: HostNode): boolean {
    const root = this.rootFiber();
    if (site.around === null && root !== null) findSites(root);
    return site.around?.includes(node) ?? false;
  }

  /** The target that a hook keeps as its state, or that an element's node has. */
  targetOf(held: unknown): FocusTarget | undefined {
    return held instanceof FocusTarget ? held : this.byNode.get(held as HostNode);
  }

  /** The last target to have had the focus, among those that pass `test`. */
  lastHolder(test: (target: FocusTarget) => boolean): FocusTarget | undefined {
    return this.history.lastHolder((target) => this.mounted.has(target) && test(target));
  }

  add(target: FocusTarget, autoFocus: boolean): void {
    this.mounted.add(target);
    const isBack = this.departures.delete(target);
    if (autoFocus && !isBack) this.arrivals.add(target);
    this.noteChange();
  }

  /** `target` has turned `autoFocus` on since it mounted. It gets the focus if that is free. */
  offer(target: FocusTarget): void {
    this.history.noteWaiting(target);
    this.noteChange();
  }

  /** Call when a target has become able or unable to have the focus. */
  noteChange(): void {
    this.hasNewTargets = true;
    this.version++;
    this.scene.requestFrame();
  }

  delete(target: FocusTarget): void {
    this.mounted.delete(target);
    this.arrivals.delete(target);
    this.departures.add(target);
    this.version++;
    this.scene.requestFrame();
  }

  /** Follows an element's focus props. */
  review(node: HostNode, scrollsItself: boolean): void {
    const { focusable, autoFocus } = node.isMounted ? node.props : ({} as HostNode["props"]);
    this.traps.review(node);
    const isExplicit = focusable ?? autoFocus ?? false;
    let target = this.byNode.get(node);
    const isKept =
      isExplicit ||
      scrollsItself ||
      (node.isMounted && focusable === false && !!(target || autoFocus));
    if (target === undefined && isKept) {
      target = new FocusTarget(node, (isFocused) => {
        if (node.isMounted) node.props[isFocused ? "onFocus" : "onBlur"]?.();
      });
      this.byNode.set(node, target);
      this.add(target, !!autoFocus);
    } else if (target !== undefined && !isKept) {
      this.byNode.delete(node);
      this.delete(target);
    }
    if (target === undefined) return;
    // `focusable={false}` is to an element what `isDisabled` is to a widget.
    if (target.isActive !== (focusable !== false)) this.noteChange();
    target.isActive = focusable !== false;
    target.isImplicit = !isExplicit;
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
    const all = this.list();
    const stops = new Set(this.reachable(all));
    if (direction < 0) all.reverse();
    const from = this.wish instanceof FocusTarget ? this.wish : this.holder;
    const start = from === null ? 0 : all.indexOf(from) + 1;
    const next = [...all.slice(start), ...all].find((target) => stops.has(target));
    if (next !== undefined) this.request(next);
  }

  /** Moves the focus where the tree and the wishes now say. Call it between commits. */
  settle(): void {
    const { holder, trap, current, departures } = this;
    if (departures.size > 0) {
      for (const target of departures) this.history.forget(target);
      departures.clear();
    }
    // The holder's element may have been swapped for another, or hidden by Suspense.
    const isInDoubt = current !== null ? !this.canUse(current) : holder?.node?.isMounted === false;
    if (trap !== this.lastTrap || isInDoubt) this.list();
    this.isBlurred &&= holder === null && trap === this.lastTrap;
    const next = this.choose(trap);
    this.isBlurred ||= this.wish === null;
    this.wish = undefined;
    if (this.arrivals.size > 0) this.arrivals.clear();
    this.hasNewTargets = false;
    if (trap !== this.lastTrap) this.version++;
    this.lastTrap = trap;
    this.handTo(next);
    this.moveTo(next !== null && this.canUse(next) ? next : null);
    this.within.moveTo(this.current?.node ?? null);
  }

  /** The targets that could have the focus now, in Tab order. */
  reachable(all: readonly FocusTarget[] = this.list()): FocusTarget[] {
    const { trap } = this;
    const targets = all.filter((target) => this.canUse(target, trap));
    return targets.filter(({ isImplicit, node }, index) => {
      const holdsNext = node !== null && isInside(targets[index + 1]?.node ?? null, node);
      return !(isImplicit && holdsNext);
    });
  }

  /** Walks the whole tree, so a frame in which the focus stays must not call it. */
  private list(): FocusTarget[] {
    const root = this.rootFiber();
    return root === null ? [] : listTargets(root, this.byNode);
  }

  private canUse(target: FocusTarget, trap: HostNode | null = this.trap): boolean {
    if (!this.isEnabled || !this.mounted.has(target) || !target.isActive) return false;
    return isInSight(target) && trapAllows(trap, target.node);
  }

  private choose(trap: HostNode | null): FocusTarget | null {
    const asked = this.askedFor(trap);
    const ready = this.history.takeReady((target) => this.canUse(target, trap));
    if (asked !== undefined) return asked;
    const heir = this.heir(trap);
    if (heir !== undefined && this.canUse(heir, trap)) return heir;
    const waited =
      ready.length > 0 ? this.reachable().find((each) => ready.includes(each)) : undefined;
    if (heir === undefined) return waited ?? this.firstIn(trap) ?? null;
    if (heir.isSuspended || waited === undefined) return heir;
    // The heir is disabled or hidden, so it waits to get the focus back once it can use it.
    this.history.noteWaiting(heir);
    return waited;
  }

  /** A trap that has no holder gives the focus to its first target, as soon as it has one. */
  private firstIn(trap: HostNode | null): FocusTarget | undefined {
    if (trap === null || this.isBlurred) return undefined;
    const mayHaveOne =
      this.hasNewTargets || [...this.mounted].some((target) => this.canUse(target, trap));
    return mayHaveOne ? this.reachable()[0] : undefined;
  }

  /** The target that a wish or a first mount gives the focus to; null for none at all. */
  private askedFor(trap: HostNode | null): FocusTarget | null | undefined {
    const { wish, arrivals, history } = this;
    if (wish === undefined && arrivals.size === 0) return undefined;
    const targets = this.reachable();
    // `choose` ends the wait at once for those that can use the focus.
    for (const target of arrivals) history.noteWaiting(target);
    if (wish === null) {
      history.forgetAll(({ node }) => trapAllows(trap, node));
      return null;
    }
    return (
      targets.find((target) => target === wish || (wish !== undefined && target.id === wish)) ??
      targets.find((target) => arrivals.has(target))
    );
  }

  /** Whose the focus is if no one asks for it: the holder's, or else an earlier holder's. */
  private heir(trap: HostNode | null): FocusTarget | undefined {
    const { holder, history, lastTrap } = this;
    const isAllowed = ({ node }: FocusTarget): boolean => trapAllows(trap, node);
    const isMounted = holder !== null && this.mounted.has(holder);
    if (trap !== lastTrap) {
      const closed = lastTrap !== null && !this.traps.isOpen(lastTrap) ? lastTrap : null;
      // A trap that is only suspended has not closed.
      if (closed?.isMounted && isMounted && holder.isSuspended) return holder;
      history.forgetAll(({ node }) => closed !== null && isInside(node, closed));
      return history.lastHolder(isAllowed);
    }
    if (holder === null) return undefined;
    if (isMounted && (isAllowed(holder) || holder.isSuspended)) return holder;
    this.list();
    const isLive = (target: FocusTarget): boolean =>
      this.canUse(target, trap) || (target.isSuspended && isAllowed(target));
    return (
      history.lastHolder(isLive) ?? (trap === null ? history.lastHolder(isAllowed) : undefined)
    );
  }

  private handTo(target: FocusTarget | null): void {
    const old = this.holder;
    if (target === old) return;
    this.holder = target;
    if (target !== null) this.history.noteHolder(target);
    // Of panels that take turns to show, each gets back the focus that it had.
    const wasPutAway = old !== null && this.mounted.has(old) && !isInSight(old) && !old.isSuspended;
    if (wasPutAway) this.history.noteWaiting(old);
  }

  private moveTo(target: FocusTarget | null): void {
    const old = this.current;
    if (target === old) return;
    this.current = target;
    this.version++;
    old?.onChange(false);
    target?.onChange(true);
    for (const observer of this.observers) observer();
    // After the commit that shows the focus, which may have changed the element's size.
    this.scene.later(() => this.current?.node && scrollIntoView(this.current.node));
  }
}
