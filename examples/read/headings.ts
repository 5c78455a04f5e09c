import type { Block } from "react-curses/content";

/** A line of the outline. */
export interface Entry {
  /** Of its block. */
  readonly index: number;
  readonly level: number;
  readonly title: string;
}

/** A line that starts a function, a class or the like, in most languages. */
const DEFINITION =
  /^(\t?| {0,4})(?:(?:export|default|pub(?:\(\w+\))?|public|private|protected|static|abstract|async|final) )*((?:function\*?|class|interface|enum|struct|trait|impl|module|def|fn|func|fun|sub) [\w$(<].*|(?<=^(?:export )?)const [\w$]+(?= = (?:async )?\(.*(?:=>|\($)))/;

function definitionIn({ text }: Block): Block["heading"] {
  const match = DEFINITION.exec(text.slice(0, 200));
  return match
    ? { level: match[1] === "" ? 1 : 2, title: match[2].replace(/[\s({:]+$/, "") }
    : undefined;
}

function patchHeadingIn({ heading, text }: Block): Block["heading"] {
  if (heading?.level === 2)
    return { level: 3, title: text.replace(/^@@ \S+ \+(\d+)\S* @@/, "line $1 ") };
  if (heading?.level === 1) return { level: 2, title: heading.title };
  return undefined;
}

/** Headings; or commits, files and hunks; or definitions. */
export function outlineOf(blocks: readonly Block[], kind: string): Entry[] {
  return blocks.flatMap((block, index) => {
    if (kind === "patch" && !block.heading && /^commit [\da-f]{7}/.test(block.text)) {
      const subject = blocks.slice(index, index + 8).find(({ text }) => text.startsWith("    "));
      return { index, level: 1, title: subject?.text.trim() ?? block.text };
    }
    const heading =
      kind === "markdown"
        ? block.heading
        : kind === "patch"
          ? patchHeadingIn(block)
          : definitionIn(block);
    return heading ? { index, ...heading } : [];
  });
}

/** The entries that are worth a row: in a patch of several files, hunks would bury their names. */
export function listedIn(outline: readonly Entry[], kind: string): readonly Entry[] {
  const hasFiles = kind === "patch" && outline.filter(({ level }) => level === 2).length > 1;
  return hasFiles ? outline.filter(({ level }) => level < 3) : outline;
}
