export type { CodeToken, Highlighter } from "./code/segments.js";
export {
  Markdown,
  type MarkdownOptions,
  type MarkdownProps,
  markdownBlocks,
} from "./markdown/markdown.js";
export type { Block, Heading } from "./shared/block.js";
export type { ContentProps } from "./shared/content.js";
export { SearchMarks, type SearchMarksProps } from "./shared/search-marks.js";
