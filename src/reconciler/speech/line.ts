import { type HostNode, isInside } from "../nodes/host-node.js";
import { isGroup } from "./roles.js";

/** The words that one element gives to a line. */
export interface Part {
  /** With the blank that sets it apart from the part before. */
  readonly text: string;
  readonly node: HostNode;
  /** Whether it is the element's role and states, and not its content. */
  readonly isHead: boolean;
  /** The nearest element at or around it that has a role. */
  readonly owner: HostNode | null;
  /** The nearest element at or around it that says how live it is. */
  readonly region: HostNode | null;
}

/** One line of speech. It has at least one part. */
export type Line = readonly Part[];

export function textOf(line: Line): string {
  return line
    .map(({ text }) => text)
    .join("")
    .trimEnd();
}

/** Whether some of `line` comes from `node` or from inside it. */
export function touches(line: Line, node: HostNode): boolean {
  return line.some((part) => isInside(part.node, node));
}

/**
 * Says the role of a group that has no name in one breath with its first line. They are read apart,
 * so that a change to that line does not repeat the role.
 */
export function joinGroups<Said extends { line: Line; text: string }>(
  all: readonly Said[],
): Said[] {
  const joined: Said[] = [];
  for (const said of all) {
    const before = joined.at(-1);
    const end = before?.line.at(-1);
    if (before && end?.isHead && isGroup(end.node) && touches(said.line, end.node)) {
      const line = [...before.line, ...said.line];
      joined[joined.length - 1] = { ...before, line, text: `${before.text} ${said.text.trim()}` };
    } else {
      joined.push(said);
    }
  }
  return joined;
}
