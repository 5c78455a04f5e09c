import MarkdownIt, { type StateBlock } from "markdown-it";
import { MAX_NESTING } from "../shared/limits.js";

/** What `noteIndents` finds, by line. The tokens do not say, and `reopen` needs to know. */
export interface Indents {
  /** How far the innermost block that starts on a line is indented in its container. */
  readonly indents: number[];
}

function noteIndents(state: StateBlock, line: number): boolean {
  (state.env as unknown as Indents).indents[line] = state.sCount[line] - state.blkIndent;
  const opened = state.tokens.at(-1);
  if (opened?.type === "list_item_open")
    opened.meta = { width: state.blkIndent - state.listIndent };
  return false;
}

/** Past its own limit markdown-it drops the rest of the document, so this one comes first. */
function keepDeepLine(state: StateBlock, line: number): boolean {
  if (state.level <= MAX_NESTING) return false;
  const token = state.push("deep_line", "", 0);
  token.content = state.src.slice(state.bMarks[line] + state.tShift[line], state.eMarks[line]);
  token.map = [line, line + 1];
  state.line = line + 1;
  return true;
}

/** CommonMark, with GitHub's tables, strike-through and bare addresses. */
export const parser = new MarkdownIt({ html: true, linkify: true, maxNesting: 2 * MAX_NESTING });

parser.block.ruler.before("table", "note_indents", noteIndents);
parser.block.ruler.before("table", "keep_deep_line", keepDeepLine);
// An escaped character stays a token of its own, so that it is not taken for unfinished markup.
parser.core.ruler.disable("text_join");
// Or "README.md" would be a link to Moldova.
parser.linkify.set({ fuzzyLink: false });
// A link to any address shows its text; `inline.ts` decides which addresses are followed.
parser.validateLink = () => true;
