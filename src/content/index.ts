export { Code, type CodeOptions, type CodeProps, codeBlocks } from "./code/code.js";
export type { CodeToken, Highlighter } from "./code/segments.js";
export { Diff, type DiffOptions, type DiffProps, diffBlocks } from "./diff/diff.js";
export type { MarkdownOptions } from "./markdown/galley.js";
export {
  Markdown,
  type MarkdownProps,
  markdownBlocks,
} from "./markdown/markdown.js";
export type { Block, Heading } from "./shared/block.js";
export type { ContentProps } from "./shared/content.js";
export { SearchMarks, type SearchMarksProps } from "./shared/search-marks.js";
