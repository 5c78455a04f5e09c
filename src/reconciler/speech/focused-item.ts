import { type HostNode, isInside, pathFrom } from "../nodes/host-node.js";
import { PadNode } from "../nodes/pad-node.js";
import { cleanText } from "../text/clean.js";
import { joinPhrases, type SpokenLine, textOf } from "./line.js";
import { Reading } from "./read.js";
import { headOf, isGroup, nameOf, oneLine } from "./roles.js";

/** The focused item, as it is said. */
export interface FocusedItem {
  readonly node: HostNode;
  /** Its role and states. */
  readonly head: string;
  /** What it is called, where that is not its `body`. */
  readonly name: string;
  readonly description: string;
  /** Its content. Of a field, the line of the value that has the caret. */
  readonly body: string;
  /** Of a field: which line `body` is, and the index of the caret in it. */
  readonly caret: { readonly line: number; readonly index: number } | null;
  /** It holds lines of its own, and `body` is only the first. */
  readonly isPanel: boolean;
}

/** The plain words just before `node` on its line, which a sighted user takes for its label. */
function leadOf(node: HostNode, page: readonly SpokenLine[]): string {
  for (const line of page) {
    const end = line.findIndex((part) => isInside(part.node, node));
    if (end < 0) continue;
    const before = line.slice(0, end);
    const lastOfOther = before.findLastIndex(
      ({ isHead, owner }) => isHead || (owner !== null && !isInside(node, owner)),
    );
    const lead = textOf(before.slice(lastOfOther + 1)).trim();
    return /\p{L}|\p{N}/u.test(lead) ? lead.replace(/:$/, "") : "";
  }
  return "";
}

function readValue(value: string, caret: number): Pick<FocusedItem, "body" | "caret"> {
  const before = cleanText(value.slice(0, caret)).split("\n");
  const line = before.length - 1;
  return { body: cleanText(value).split("\n")[line], caret: { line, index: before[line].length } };
}

/** Null if `node` is hidden from screen readers. */
export function readFocused(node: HostNode, page: readonly SpokenLine[]): FocusedItem | null {
  if (pathFrom(node).some(({ props }) => props["aria-hidden"])) return null;
  const { "aria-valuetext": value, "aria-caret": caret, "aria-role": role } = node.props;
  const label = nameOf(node);
  const description = oneLine(node.props["aria-description"] ?? "");
  const focused = { node, head: headOf(node), name: "", description, caret: null, isPanel: false };
  if (typeof value === "string") {
    const name = label || (caret === undefined ? "" : leadOf(node, page));
    return { ...focused, name, ...readValue(value, caret ?? value.length) };
  }
  const texts = new Reading(node, node instanceof PadNode).lines
    .map((line) => textOf(line.filter((part) => !(part.isHead && part.node === node))).trim())
    .filter((text) => text !== "");
  const isPanel = isGroup(node) || node instanceof PadNode || (!role && texts.length > 1);
  return { ...focused, isPanel, body: isPanel ? (texts[0] ?? "") : texts.join(", ") };
}

/** Names the groups that the focus enters on its way from `from` to `node`, inside `trap`. */
export function contextOf(
  node: HostNode,
  from: HostNode | null,
  trap: HostNode | null,
  page: readonly SpokenLine[],
): string {
  const entered = pathFrom(node.parent).filter(
    // At first, the titles of boxes have only just been read.
    (around) =>
      (from === null ? isGroup(around) : !isInside(from, around)) && !isInside(trap, around),
  );
  const names = entered.toReversed().map((around) => {
    const name = nameOf(around) || (isGroup(around) ? leadOf(around, page) : "");
    const description = oneLine(around.props["aria-description"] ?? "");
    const words = joinPhrases(name, description);
    return headOf(around) + (words && `${words}, `);
  });
  return names.join("");
}

/** What goes before the body: all that there is to know, or only what tells which item it is. */
export function prefixOf({ head, name, description, caret }: FocusedItem, isFull: boolean): string {
  const words = joinPhrases(name, isFull && caret ? description : "");
  return (isFull || caret === null ? head : "") + (words && `${words}: `);
}
