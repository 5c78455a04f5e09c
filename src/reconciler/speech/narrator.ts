import { type HostNode, isInside, pathFrom } from "../nodes/host-node.js";
import type { Scene } from "../scene/scene.js";
import { FocusLine, type Transcript } from "./focus-line.js";
import { contextOf, type FocusedItem, readFocused } from "./focused-item.js";
import { gistOf } from "./gist.js";
import { joinGroups, type SpokenLine, textOf, touches } from "./line.js";
import { News, type Report } from "./news.js";
import { Reading, readLines } from "./read.js";
import { livenessOf } from "./roles.js";
import { Scrolling } from "./scrolling.js";

/** How the focused item has changed since it was last said. */
type Change = "none" | "content" | "state" | "item";

const isUrgent = ({ line }: Report): boolean =>
  line.some(({ region }) => livenessOf(region) === "assertive");

/** Takes out of `reports` what the focused item's own line is about to say. */
function withoutFocused(
  reports: readonly Report[],
  focused: HostNode,
  hasArrived: boolean,
): Report[] {
  const others = (line: SpokenLine): SpokenLine =>
    line.filter(({ node }) => !isInside(node, focused));
  return reports.flatMap((report, index) => {
    const { line, before } = report;
    const rest = others(line);
    if (rest.length === line.length) return report;
    // What is new to the page is heard whole and in its order.
    if (hasArrived && !before) return rest.length > 0 || index < reports.length - 1 ? report : [];
    if (rest.length === 0 || gistOf(rest, true) === gistOf(others(before ?? []), true)) return [];
    return { line: rest, text: textOf(rest).trim(), said: "", isStreamed: false };
  });
}

/** Says what each frame changes, and then the focused item, which keeps the cursor. */
export class Narrator {
  private isAfterInput = false;
  private isWaiting = false;
  private news = new News();
  private readonly scrolling = new Scrolling();
  private readonly focusLine: FocusLine;
  /** The focused item, and an option that it points at elsewhere, as they were last said. */
  private focused: FocusedItem | null = null;
  private option: FocusedItem | null = null;
  /** The focused item and what was around it, some of which outlives it. */
  private path: readonly HostNode[] = [];
  /** The open line at the end of the last frame; null if something has been printed since. */
  private restingLine: string | null = null;
  private timer: NodeJS.Timeout | undefined;
  private readonly stopListening: () => void;

  constructor(
    private readonly scene: Scene,
    private readonly transcript: Transcript,
  ) {
    this.focusLine = new FocusLine(transcript);
    scene.printer.readOut = (node) => this.print(node);
    this.stopListening = scene.screen.terminal.on("repaint", scene.requestFrame);
  }

  /** Says what is printed once, such as the items of a `<Static>`. */
  private print(node: HostNode): void {
    for (const line of readLines(node)) {
      this.addLine(line);
      this.restingLine = null;
    }
  }

  /** The next frame answers a key or a paste. */
  noteInput(): void {
    this.isAfterInput = true;
    this.scene.requestFrame();
  }

  /** Says the page only once, as it is in the end. */
  waitForLastFrame(): void {
    this.isWaiting = true;
  }

  /** The next frame says the whole page. */
  redraw(): void {
    this.news = new News();
    this.focused = this.option = null;
    this.scene.requestFrame();
  }

  /** Call before each frame is sent. The last one also says what was being held back. */
  speak(isLast: boolean): void {
    const { scene, transcript, isAfterInput } = this;
    const { isCongested, isSuspended } = scene.screen.terminal;
    if ((isCongested || isSuspended || this.isWaiting) && !isLast) return;
    this.isAfterInput = false;
    const { lines, pads } = new Reading(scene.root);
    const [focused, option] = this.readFocus(lines);
    const openLine = this.focusLine.isOpen ? null : transcript.openLine;
    const now = performance.now();
    let reports = this.news.review(lines, { now, isAfterInput, isLast, openLine });
    const change = focused === null ? "none" : this.changeOf(focused, reports, isAfterInput);
    reports = this.scrolling.review(pads, reports, isAfterInput && change === "none");
    if (focused !== null && !focused.isPanel && change !== "none")
      reports = withoutFocused(reports, focused.node, change === "item");
    reports = joinGroups(reports);

    const wasInterrupted = transcript.openLine !== this.restingLine || this.restingLine === null;
    for (const report of reports.filter(isUrgent)) this.sayReport(report);
    for (const report of reports) if (!isUrgent(report)) this.sayReport(report);
    const restsOnOption = this.sayOption(option) && change === "none";
    const last = reports.at(-1);
    const restsInPanel = focused?.isPanel && last !== undefined && touches(last.line, focused.node);
    const hasLeftFocus = (wasInterrupted || last !== undefined) && !restsOnOption && !restsInPanel;
    if (focused === null) this.focused = null;
    else if (change !== "none" || (hasLeftFocus && !isLast))
      this.sayFocused(focused, change, lines);
    this.restingLine = transcript.openLine;
    this.wakeAt(isLast ? Infinity : this.news.dueAt - now);
  }

  stop(): void {
    this.stopListening();
    clearTimeout(this.timer);
  }

  /** The focused item and, while that is a field with a list of options, the current one. */
  private readFocus(
    page: readonly SpokenLine[],
  ): [focused: FocusedItem | null, option: FocusedItem | null] {
    const { listeners, screen } = this.scene;
    // Nobody can answer a pipe.
    if (screen.terminal.plain) return [null, null];
    const { focusedItem: item } = listeners;
    const { focusedNode: holder } = listeners.focus;
    const isApart = item !== null && holder !== null && !isInside(item, holder);
    const nodes = isApart ? [holder, item] : [item ?? holder, null];
    const [focused, option] = nodes.map((node) => node && readFocused(node, page));
    return [focused, option];
  }

  private changeOf(
    focused: FocusedItem,
    reports: readonly Report[],
    isAfterInput: boolean,
  ): Change {
    const { focused: said } = this;
    if (said === null) return "item";
    // In a quiet list, other rows may come under the cursor by themselves.
    const region = pathFrom(focused.node).find((node) => livenessOf(node) !== undefined) ?? null;
    const isQuiet = livenessOf(region) === "off" && this.path.some((node) => node === region);
    if (isQuiet && !isAfterInput) return "none";
    if (said.node !== focused.node) return "item";
    const hasNewHint =
      isAfterInput && focused.description !== "" && focused.description !== said.description;
    if (focused.head !== said.head || focused.name !== said.name || hasNewHint) return "state";
    if (focused.isPanel) return "none";
    const isSame =
      focused.body === said.body &&
      focused.caret?.line === said.caret?.line &&
      focused.caret?.index === said.caret?.index;
    // A change that `News` holds back as ticking is held back for the focused item too.
    const isHeard = isAfterInput || reports.some(({ line }) => touches(line, focused.node));
    return !isSame && isHeard ? "content" : "none";
  }

  private sayReport({ text, said, isStreamed }: Report): void {
    const { transcript, focusLine } = this;
    const canGrow = said !== "" && said === transcript.openLine && !focusLine.isOpen;
    if (canGrow && transcript.extend(text.slice(said.length))) return;
    // From the start of the word at which it broke off.
    const start = text[said.length] === " " ? said.length + 1 : said.lastIndexOf(" ") + 1;
    this.addLine(isStreamed ? text.slice(start) : text);
  }

  /** Tells whether there was anything to say. */
  private sayOption(option: FocusedItem | null): boolean {
    const { option: said } = this;
    this.option = option;
    if (option === null || (said?.node === option.node && said.body === option.body)) return false;
    this.focusLine.say(option, "");
    this.focusLine.close();
    return true;
  }

  private sayFocused(focused: FocusedItem, change: Change, page: readonly SpokenLine[]): void {
    const { focused: said, focusLine, path } = this;
    this.focused = focused;
    if (said === null || change === "item") {
      const from = said === null ? null : (path.find(({ isMounted }) => isMounted) ?? null);
      focusLine.say(focused, contextOf(focused.node, from, this.scene.listeners.focus.trap, page));
      this.path = pathFrom(focused.node);
    } else if (change === "state") {
      focusLine.say(focused, "");
    } else if (said.node !== focused.node || !focusLine.follow(said, focused)) {
      focusLine.say(focused, change === "content" && focused.caret === null ? "" : null);
    }
  }

  private addLine(text: string): void {
    this.focusLine.close();
    this.transcript.add(text);
  }

  private wakeAt(delay: number): void {
    clearTimeout(this.timer);
    if (delay !== Infinity) this.timer = setTimeout(this.scene.requestFrame, delay + 1).unref();
  }
}
