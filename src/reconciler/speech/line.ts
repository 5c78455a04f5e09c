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
export type SpokenLine = readonly Part[];

export function textOf(line: SpokenLine): string {
  return line
    .map(({ text }) => text)
    .join("")
    .trimEnd();
}

/** The phrases that are not empty, with commas between them. */
export function joinPhrases(...phrases: string[]): string {
  return phrases.filter((phrase) => phrase !== "").join(", ");
}

/** Whether some of `line` comes from `node` or from inside it. */
export function touches(line: SpokenLine, node: HostNode): boolean {
  return line.some((part) => isInside(part.node, node));
}

interface Said {
  readonly line: SpokenLine;
  readonly text: string;
  readonly before?: SpokenLine;
}

const endsInGroup = (line: SpokenLine | undefined): boolean => {
  const end = line?.at(-1);
  return end?.isHead === true && isGroup(end.node);
};

/** Drops the role of a group from the end of a changed line, if that role was said before. */
function withoutLoneGroup<Each extends Said>(said: Each): Each {
  const { line, before } = said;
  const isRepeated = endsInGroup(line) && line.at(-1)?.text === before?.at(-1)?.text;
  if (!isRepeated || line.length === 1) return said;
  return { ...said, line: line.slice(0, -1), text: textOf(line.slice(0, -1)) };
}

/**
 * Says the role of a group that has no name in one breath with its first line. They are read apart,
 * so that a change to that line does not repeat the role.
 */
export function joinGroups<Each extends Said>(all: readonly Each[]): Each[] {
  const joined: Each[] = [];
  for (const said of all) {
    const last = joined.at(-1);
    if (
      last &&
      endsInGroup(last.line) &&
      touches(said.line, last.line[last.line.length - 1].node)
    ) {
      const line = [...last.line, ...said.line];
      joined[joined.length - 1] = { ...last, line, text: `${last.text} ${said.text.trim()}` };
    } else {
      joined.push(said);
    }
  }
  return joined.map(withoutLoneGroup);
}
