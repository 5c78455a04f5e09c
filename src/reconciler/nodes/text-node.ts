import type { PEN } from "../../curses/host.js";
import type { Rect } from "../layout/rect.js";
import { DEFAULT_STYLE } from "../layout/style.js";
import type { Painter } from "../paint/painter.js";
import { paintText, roomOf } from "../paint/text.js";
import { HIDDEN_STYLE } from "../props/layout-style.js";
import { NO_PEN } from "../props/pen.js";
import { CONTENT, LOOK } from "../props/rules.js";
import type { AnyProps } from "../props/types.js";
import { withoutAnsi } from "../text/ansi.js";
import type { Run } from "../text/styled-text.js";
import { TextBlock } from "../text/text-block.js";
import type { ContainerNode } from "./container-node.js";
import { damageNode, damageRows, damageText } from "./damage.js";
import { type Highlight, paintHighlight } from "./highlight.js";
import { HostNode } from "./host-node.js";
import type { NodeOwner } from "./node-owner.js";
import { Sequence } from "./sequence.js";
import { countWrappingText } from "./wrapping-text.js";

/** The most UTF-16 units in one string. */
const MAX_TEXT_LENGTH = 10_000_000;

const isScalar = (child: unknown): boolean =>
  typeof child === "string" || typeof child === "number" || typeof child === "bigint";

/** Whether children are only strings and numbers, which need no nodes of their own. */
export function isPlainText(children: unknown): boolean {
  return isScalar(children) || (Array.isArray(children) && children.every(isScalar));
}

/** The string that a text holds for itself: none if its children need nodes. */
export function ownString(children: unknown): string {
  if (typeof children === "string") return children;
  if (!isPlainText(children)) return "";
  return Array.isArray(children) ? children.join("") : String(children);
}

/** A `<Text>`, on its own or nested in another, or a bare string. */
export class TextNode extends HostNode {
  /** Its neighbours among the pieces of the text around it. */
  previous: TextNode | null = null;
  next: TextNode | null = null;
  highlight: Highlight | null = null;
  /** Its own characters, if it has no pieces. */
  string = "";
  /** The strings and texts nested in it. */
  private pieces: Sequence<TextNode> | null = null;
  private cachedBlock: TextBlock<TextNode> | null = null;
  /** For a bare string in a container: the run of bare strings that it heads, or null. */
  private bareRun: string | null = null;

  constructor(
    scene: NodeOwner,
    readonly isBare: boolean,
  ) {
    super("Text", scene);
    this.isMeasured = true;
  }

  /** The text as it is measured and drawn. */
  get block(): TextBlock<TextNode> {
    this.cachedBlock ??= this.makeBlock();
    return this.cachedBlock;
  }

  get firstPiece(): TextNode | null {
    return this.pieces?.first ?? null;
  }

  /** The text as the program gave it, less any colour codes that it reads. */
  get rawText(): string {
    if (this.bareRun !== null) return this.bareRun;
    const runs = this.collectRuns([], NO_PEN, !!this.props.ansi);
    return runs.map(({ text, ansi }) => (ansi ? withoutAnsi(text) : text)).join("");
  }

  setHighlight(highlight: Highlight | null): void {
    this.highlight = highlight;
    if (!this.isMounted) return;
    damageNode(this);
    this.scene.needsLayout = true;
  }

  setString(string: string): void {
    if (string === this.string) return;
    if (string.length > MAX_TEXT_LENGTH) {
      throw new RangeError(
        `<Text> cannot take ${string.length} characters for its children: the limit is ${MAX_TEXT_LENGTH}.`,
      );
    }
    this.string = string;
    const isPlain = this.isMounted && !this.isBare && this.pieces === null && !this.props.ansi;
    const continued = isPlain && this.cachedBlock?.continuedAs(string, this.props.wrap ?? "wrap");
    if (continued) this.continueWith(continued);
    else this.textChanged();
  }

  insert(child: HostNode, before: HostNode | null): void {
    const piece = child as TextNode;
    this.pieces ??= new Sequence();
    if (piece.parent === this) this.pieces.remove(piece);
    this.pieces.insert(piece, before as TextNode | null);
    piece.parent = this;
    if (this.isMounted && !piece.isMounted) piece.mount();
    this.textChanged();
  }

  remove(child: HostNode): void {
    this.pieces?.remove(child as TextNode);
    if (this.pieces?.first === null) this.pieces = null;
    child.unmount();
    child.parent = null;
    this.textChanged();
  }

  override mount(): void {
    super.mount();
    for (let piece = this.firstPiece; piece !== null; piece = piece.next) piece.mount();
    if (this.props.wrap) countWrappingText(this, 1);
  }

  override unmount(): void {
    if (this.props.wrap) countWrappingText(this, -1);
    for (let piece = this.firstPiece; piece !== null; piece = piece.next) piece.unmount();
    super.unmount();
  }

  override restyle(): void {
    super.restyle();
    if (this.isBare || this.parent instanceof TextNode) this.textChanged();
  }

  override measureWidth(room: number): number {
    return this.block.widthIn(room, this.props.wrap ?? "wrap");
  }

  override measureHeight(width: number): number {
    return this.block.heightAt(width, this.props.wrap ?? "wrap");
  }

  paint(painter: Painter, y: number, x: number, inherited: PEN, clip: Rect): void {
    const pen = this.pen.over(inherited);
    try {
      paintText(painter, this, this.block, y, x, pen, clip);
    } catch (error) {
      this.throwLater(error);
    }
    if (this.highlight !== null) paintHighlight(painter, this, this.highlight, y, x, pen, clip);
  }

  /** Has the text measured and drawn again. */
  blockChanged(): void {
    // With no block, nothing has measured or drawn this text since it last changed.
    const wasInUse = this.cachedBlock !== null;
    this.cachedBlock = null;
    if (!this.isMounted) return;
    if (this.scene.changedTexts.length === 0) damageText(this);
    else damageNode(this);
    if (wasInUse) this.scene.noteText(this);
  }

  /** Makes each run of bare strings in `body` one text, so that `Count: {n}` is one line. */
  static joinBareStrings(body: HostNode): void {
    let head: TextNode | null = null;
    let run = "";
    for (let child = body.firstLayoutChild; child !== null; child = child.nextLayoutSibling) {
      if (!(child instanceof TextNode && child.isBare)) {
        head?.showRun(run);
        head = null;
      } else if (head === null && !child.isSuspended) {
        head = child;
        run = child.string;
      } else {
        if (!child.isSuspended) run += child.string;
        child.showRun(null);
      }
    }
    head?.showRun(run);
  }

  protected updated(changes: number, before: AnyProps): void {
    const { children, wrap } = this.props;
    if (children !== before.children) this.setString(ownString(children));
    if (this.isMounted && !wrap !== !before.wrap) countWrappingText(this, wrap ? 1 : -1);
    const isPartOfText = this.parent instanceof TextNode;
    if ((changes & (isPartOfText ? CONTENT | LOOK : CONTENT)) !== 0) this.textChanged();
  }

  protected makeBlock(): TextBlock<TextNode> {
    return this.pieces === null && !this.props.ansi
      ? TextBlock.plain(this.bareRun ?? this.string)
      : TextBlock.styled(this.collectRuns([], NO_PEN, !!this.props.ansi));
  }

  /** A `transform` runs outside React's own work, so its error is thrown where that ends the app. */
  protected throwLater(error: unknown): void {
    this.scene.later(() => {
      throw error;
    });
  }

  private showRun(run: string | null): void {
    this.setStyle(run === null ? HIDDEN_STYLE : DEFAULT_STYLE);
    if (this.isLayoutDirty) this.scene.needsLayout = true;
    if (run === this.bareRun) return;
    this.bareRun = run;
    this.blockChanged();
  }

  private continueWith(block: TextBlock<TextNode>): void {
    this.cachedBlock = block;
    this.scene.noteText(this);
    const keptRows = block.keptRowsIn(roomOf(this));
    damageRows(this.layoutParent, this.y + keptRows, this.y + this.height, 0);
  }

  protected textChanged(): void {
    const { parent } = this;
    if (parent instanceof TextNode) parent.textChanged();
    else if (!this.isBare) this.blockChanged();
    else if (parent?.isMounted) this.scene.noteBareText(parent as ContainerNode);
  }

  private collectRuns(runs: Run<TextNode>[], pen: PEN, ansi: boolean): Run<TextNode>[] {
    const add = (text: string): void => {
      // A cluster, a CRLF or a colour code may be cut between two strings.
      const last = runs.at(-1);
      if (last?.owner === this) last.text += text;
      else runs.push({ text, pen, ansi, owner: this });
    };
    add(this.string);
    for (let piece = this.firstPiece; piece !== null; piece = piece.next) {
      if (piece.isHidden) continue;
      if (piece.isBare) add(piece.string);
      else piece.collectRuns(runs, piece.pen.over(pen), piece.props.ansi ?? ansi);
    }
    return runs;
  }
}
