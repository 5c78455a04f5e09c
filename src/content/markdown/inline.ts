import type { Token } from "markdown-it";
import type { StyleProps } from "../../reconciler/index.js";
import { MAX_INLINE_LENGTH } from "../shared/limits.js";
import { headOf, type Span } from "../shared/span.js";
import { finishedLength } from "./hold-back.js";
import { parser } from "./parser.js";

/** Gives the address that a label was defined as. */
export type FindLink = (label: string) => string | undefined;

const FOLLOWED_ADDRESS = /^(?:https?:\/\/|mailto:|file:)/i;
const EMPHASES: Record<string, StyleProps> = {
  strong_open: { bold: true },
  em_open: { italic: true },
  s_open: { strikethrough: true },
};

type Format = Omit<Span, "text">;

function linkTo(address: unknown, outer: Format): Format {
  const href = String(address);
  return FOLLOWED_ADDRESS.test(href) ? { ...outer, role: "link", href } : outer;
}

/** Calls `emit` with each token that shows, as a span. */
function walk(
  tokens: readonly Token[],
  base: Format,
  emit: (span: Span, type: string) => void,
): void {
  const formats = [base];
  for (const token of tokens) {
    const { type, content } = token;
    const format = formats[formats.length - 1];
    if (token.nesting < 0) formats.pop();
    else if (type === "link_open") formats.push(linkTo(token.attrGet("href"), format));
    else if (token.nesting > 0)
      formats.push({ ...format, style: { ...format.style, ...EMPHASES[type] } });
    else if (type === "image") {
      const image = format.href ? format : linkTo(token.attrGet("src"), format);
      if (content === "") emit({ ...image, text: "image" }, type);
      else walk(token.children ?? [], image, emit);
    } else if (type === "code_inline") emit({ role: "code", ...format, text: content }, type);
    else if (type === "softbreak") emit({ ...format, text: " " }, type);
    else if (type === "hardbreak") emit({ text: "\n" }, type);
    else if (content !== "") emit({ ...format, text: content }, type);
  }
}

/** The spans of a paragraph, a heading or a cell. If it `isGrowing`, unfinished markup is left off. */
export function readInline(source: string, findLink: FindLink, isGrowing = false): Span[] {
  if (source.length > MAX_INLINE_LENGTH) return [{ text: source }];
  const get = (_: object, label: string): object | undefined => {
    const href = findLink(label);
    return href === undefined ? undefined : { href, title: "" };
  };
  const [{ children }] = parser.parseInline(source, { references: new Proxy({}, { get }) });
  const spans: Span[] = [];
  let unparsed = "";
  walk(children ?? [], {}, (span, type) => {
    const last = spans.at(-1);
    const isAlike =
      last && last.role === span.role && last.style === span.style && last.href === span.href;
    if (isAlike) spans[spans.length - 1] = { ...last, text: last.text + span.text };
    else spans.push(span);
    if (!isGrowing) return;
    unparsed +=
      type === "text" ? span.text : (type.endsWith("break") ? "\n" : "x").repeat(span.text.length);
  });
  return isGrowing ? headOf(spans, finishedLength(unparsed)) : spans;
}
