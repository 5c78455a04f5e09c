import type { Token } from "markdown-it";
import type { StyleProps } from "../../reconciler/index.js";
import { MAX_INLINE_LENGTH } from "../shared/limits.js";
import { headOf, type Span } from "../shared/span.js";
import { finishedLength } from "./hold-back.js";
import { parser } from "./parser.js";

export interface InlineOptions {
  /** Gives the address that a label was defined as. */
  readonly findLink: (label: string) => string | undefined;
  /** Leaves unfinished markup off the end. */
  readonly isGrowing: boolean;
  readonly showAddresses?: boolean;
}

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

/** Whether the text of the link that opens at `at` leaves its address unsaid. */
function hidesAddress(tokens: readonly Token[], at: number): boolean {
  const address = String(tokens[at].attrGet("href"));
  return (
    tokens[at].info !== "auto" && !/^(#|$)/.test(address) && address !== tokens[at + 1].content
  );
}

/** Each token that shows, as a span, with the token's type. */
function* spansOf(
  tokens: readonly Token[],
  base: Format,
  showAddresses = false,
): Generator<[Span, string]> {
  const formats = [base];
  let address: unknown = null;
  for (const [at, token] of tokens.entries()) {
    const { type, content } = token;
    if (token.nesting < 0) formats.pop();
    const format = formats[formats.length - 1];
    if (type === "link_open") {
      formats.push(linkTo(token.attrGet("href"), format));
      address = showAddresses && hidesAddress(tokens, at) ? token.attrGet("href") : null;
    } else if (type === "link_close" && address !== null) {
      yield [{ ...format, role: "comment", text: ` (${address})` }, type];
    } else if (token.nesting > 0) {
      formats.push({ ...format, style: { ...format.style, ...EMPHASES[type] } });
    } else if (type === "image") {
      const described: Format = { role: "comment", ...format, style: EMPHASES.em_open };
      const image = format.href ? described : linkTo(token.attrGet("src"), described);
      if (content === "") yield [{ ...image, text: "image" }, type];
      else yield* spansOf(token.children ?? [], image);
    } else if (type === "code_inline") yield [{ role: "code", ...format, text: content }, type];
    else if (type === "softbreak") yield [{ ...format, text: " " }, type];
    else if (type === "hardbreak") yield [{ text: "\n" }, type];
    else if (content !== "") yield [{ ...format, text: content }, type];
  }
}

/** The text of a span in which no markup was found, and as many blanks for any other. */
function unparsedOf({ text }: Span, type: string): string {
  return type === "text" ? text : (type.endsWith("break") ? "\n" : "x").repeat(text.length);
}

/** The spans of a paragraph, a heading or a cell. */
export function readInline(
  source: string,
  { findLink, isGrowing, showAddresses }: InlineOptions,
): Span[] {
  if (source.length > MAX_INLINE_LENGTH) return [{ text: source }];
  const get = (_: object, label: string): object | undefined => {
    const href = findLink(label);
    return href === undefined ? undefined : { href, title: "" };
  };
  const [{ children }] = parser.parseInline(source, { references: new Proxy({}, { get }) });
  const spans: Span[] = [];
  let unparsed = "";
  for (const [span, type] of spansOf(children ?? [], {}, showAddresses)) {
    const last = spans.at(-1);
    const isAlike =
      last && last.role === span.role && last.style === span.style && last.href === span.href;
    if (isAlike) spans[spans.length - 1] = { ...last, text: last.text + span.text };
    else spans.push(span);
    if (isGrowing) unparsed += unparsedOf(span, type);
  }
  return isGrowing ? headOf(spans, finishedLength(unparsed)) : spans;
}
