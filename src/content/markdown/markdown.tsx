import { type ReactElement, type ReactNode, useLayoutEffect, useMemo, useState } from "react";
import { useScreenReader, validateProps } from "../../reconciler/index.js";
import { type Block, LazyBlock } from "../shared/block.js";
import { Content, type ContentProps } from "../shared/content.js";
import { continues } from "../shared/lines.js";
import { itemAt, Pages, withItems } from "../shared/paged-list.js";
import { PlainText, plainBlocks } from "../shared/plain-text.js";
import {
  aFunction,
  aHighlight,
  joinChildren,
  someText,
  type TextChildren,
} from "../shared/rules.js";
import type { MarkdownOptions } from "./galley.js";
import { PieceView } from "./piece-view.js";
import { type Piece, textOfPiece } from "./pieces.js";
import { Reader } from "./reader.js";

export interface MarkdownProps extends ContentProps, MarkdownOptions {
  /** The document, or as much of it as there is so far. */
  children?: TextChildren;
  /** More is to come, so markup that is not finished waits at the end. Default: false. */
  isStreaming?: boolean;
  /**
   * Gets the blocks that can no longer change, each once, and from then on they are left out here.
   * Pass `useApp().print` to send them to the scrollback. Default: all blocks stay.
   */
  onFinalBlocks?: (blocks: ReactElement[]) => unknown;
}

const RULES = { children: someText, highlight: aHighlight, onFinalBlocks: aFunction };

/** How many pieces have gone to `onFinalBlocks`, and the text that they came from. */
interface Handed {
  readonly count: number;
  readonly text: string;
  /** Whether that text had ended, so that any other is a new document. */
  readonly wasWhole: boolean;
}

const NONE_HANDED: Handed = { count: 0, text: "", wasWhole: false };

const elementOf = (piece: Piece, key: number): ReactElement => (
  <Content key={key}>
    <PieceView item={piece} />
  </Content>
);

/** CommonMark, with GitHub's tables, task lists and strike-through, wrapped to its width. */
export function Markdown(props: MarkdownProps): ReactNode {
  validateProps("Markdown", props, RULES);
  const { children, isStreaming = false, onFinalBlocks, highlight, showAddresses, ...rest } = props;
  const text = joinChildren(children);
  const reader = useMemo(
    () => new Reader({ highlight, showAddresses }),
    [highlight, showAddresses],
  );
  const [handed, setHanded] = useState(NONE_HANDED);
  const isSameText = handed.wasWhole ? text === handed.text : continues(text, handed.text);
  const skip = isSameText ? handed.count : 0;
  const hasHanded = skip > 0;
  const { pieces, finalLength, plain } = useMemo(
    () => reader.read(text, isStreaming, hasHanded),
    [reader, text, isStreaming, hasHanded],
  );
  const isAllHanded = isSameText && handed.wasWhole;
  const rawText = plain !== "" && <PlainText text={plain} />;
  useLayoutEffect(() => {
    if (!onFinalBlocks || isAllHanded) return;
    const indexes = Array.from({ length: finalLength - skip }, (_, at) => skip + at);
    const blocks = indexes.map((index) => elementOf(itemAt(pieces, index), index));
    if (rawText && !isStreaming) blocks.push(<Content key="plain">{rawText}</Content>);
    if (blocks.length === 0) return;
    setHanded({ count: finalLength, text, wasWhole: !isStreaming });
    onFinalBlocks(blocks);
  });
  // A block is said once, whole, and not word by word.
  const saysFinalOnly = useScreenReader() && isStreaming;
  const shown = saysFinalOnly ? withItems([], 0, pieces.flat(2).slice(0, finalLength)) : pieces;
  const role = rest["aria-label"] ? "document" : undefined;
  if (isAllHanded) return <Content {...rest}>{null}</Content>;
  return (
    <Content aria-role={role} {...rest}>
      <Pages list={shown} skip={skip} View={PieceView} />
      {rawText}
    </Content>
  );
}

/** The blocks of a document, to show in a `<Feed>`, to search, or to make an outline from. */
export function markdownBlocks(text: string, options: MarkdownOptions = {}): Block[] {
  validateProps("Markdown", { ...options, children: text }, RULES);
  const { pieces, plain } = new Reader(options).read(text, false);
  if (plain !== "") return plainBlocks(plain);
  const view = (piece: Piece): ReactNode => <PieceView item={piece} />;
  return pieces.flat(2).map((piece) => {
    const { body, line } = piece;
    const title = textOfPiece(piece);
    const heading =
      body.kind === "text" && body.level > 0 ? { level: body.level, title } : undefined;
    return new LazyBlock(piece, view, { text: title, line, isCode: body.kind === "code", heading });
  });
}
