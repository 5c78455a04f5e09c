import type { Token } from "markdown-it";
import type { StyleProps } from "../../reconciler/index.js";
import { MAX_INLINE_LENGTH } from "../shared/limits.js";
import { headOf, type Span } from "../shared/span.js";
import { finishedLength } from "./hold-back.js";
import { parser } from "./parser.js";

export interface InlineOptions {
  /** Gives the address that a label was defined as. */
  readonly findLink: (label: string) => string | undefined;
  /** Given for a text that is growing: unfinished markup is left off its end, and this is told. */
  readonly onHoldBack?: () => void;
  readonly showAddresses?: boolean;
}

const FOLLOWED_ADDRESS = /^(?:https?:\/\/|mailto:|file:)/i;
const EMPHASES: Record<string, StyleProps> = {
  strong_open: { bold: true },
  em_open: { italic: true },
  s_open: { strikethrough: true },
};

type Format = Omit<Span, "text">;

const PLAIN: Format = { role: undefined, style: undefined, href: undefined };

function linkTo(address: unknown, outer: Format): Format {
  const href = String(address);
  return FOLLOWED_ADDRESS.test(href) ? { role: "link", style: outer.style, href } : outer;
}

/** Whether the text of the link that opens at `at` leaves its address unsaid. */
function hidesAddress(tokens: readonly Token[], at: number): boolean {
  const address = String(tokens[at].attrGet("href"));
  return (
    tokens[at].info !== "auto" && !/^(#|$)/.test(address) && address !== tokens[at + 1].content
  );
}

/** Gathers the tokens that show into spans, joining those that look alike. */
class Spans {
  /** Their text, with a filler for each character that was read as markup. */
  unparsed = "";

  constructor(readonly all: Span[] = []) {}

  addTokens(tokens: readonly Token[], base: Format, showAddresses = false): void {
    const formats = [base];
    let address: unknown = null;
    for (let at = 0; at < tokens.length; at++) {
      const token = tokens[at];
      const { type, content } = token;
      if (token.nesting < 0) formats.pop();
      const format = formats[formats.length - 1];
      const { role, style, href } = format;
      if (type === "link_open") {
        formats.push(linkTo(token.attrGet("href"), format));
        address = showAddresses && hidesAddress(tokens, at) ? token.attrGet("href") : null;
      } else if (type === "link_close" && address !== null) {
        this.add(` (${address})`, { role: "comment", style, href }, type);
      } else if (token.nesting > 0) {
        formats.push({
          role,
          style: style ? { ...style, ...EMPHASES[type] } : EMPHASES[type],
          href,
        });
      } else if (type === "image") {
        const described: Format = { role: role ?? "comment", style: EMPHASES.em_open, href };
        const image = href ? described : linkTo(token.attrGet("src"), described);
        if (content === "") this.add("image", image, type);
        else this.addTokens(token.children ?? [], image);
      } else if (type === "code_inline")
        this.add(content, { role: role ?? "code", style, href }, type);
      else if (type === "softbreak") this.add(" ", format, type);
      else if (type === "hardbreak") this.add("\n", PLAIN, type);
      else if (content !== "") this.add(content, format, type);
    }
  }

  add(text: string, { role, style, href }: Format, type: string): void {
    const last = this.all.at(-1);
    const isAlike = last && last.role === role && last.style === style && last.href === href;
    if (isAlike) this.all.pop();
    this.all.push({ text: isAlike ? last.text + text : text, role, style, href });
    this.unparsed +=
      type === "text" ? text : (type.endsWith("break") ? "\n" : "x").repeat(text.length);
  }
}

/** The spans of a paragraph, a heading or a cell. */
export function readInline(
  source: string,
  { findLink, onHoldBack, showAddresses }: InlineOptions,
): Span[] {
  if (source.length > MAX_INLINE_LENGTH) return [{ text: source }];
  const get = (_: object, label: string): object | undefined => {
    const href = findLink(label);
    return href === undefined ? undefined : { href, title: "" };
  };
  const [{ children }] = parser.parseInline(source, { references: new Proxy({}, { get }) });
  const spans = new Spans();
  spans.addTokens(children ?? [], PLAIN, showAddresses);
  const { all, unparsed } = spans;
  if (onHoldBack === undefined) return all;
  const finished = finishedLength(unparsed);
  if (finished === unparsed.length) return all;
  onHoldBack();
  return headOf(all, finished);
}

/** The spans of a paragraph that has gained text with no markup in it. */
export function withPlainText(before: readonly Span[], text: string): Span[] {
  const spans = new Spans([...before]);
  spans.add(text, PLAIN, "text");
  return spans.all;
}
