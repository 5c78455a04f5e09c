import type { Size } from "../layout/offer.js";
import type { InkBlock } from "./block.js";

/** Past this many, any change is taken to need layout. */
const MAX_BROKEN = 16;

interface Measurement extends Size {
  readonly room: number;
}

/** What layout has been told of a text. New content that would give the same answers needs none. */
export class Measurements {
  /** The least room in which it was one whole row, and the width of that row if layout used it. */
  private wholeRoom: number | undefined;
  private wholeWidth: number | undefined;
  /** The rooms that its widest line is known to lie between. */
  private tooNarrow: number | undefined;
  private wideEnough: number | undefined;
  /** Its size in each room where it was not one whole row. */
  private broken: Measurement[] | undefined;

  sizeIn(block: InkBlock<unknown>, room: number): Size {
    if (block.isWholeIn(room)) this.wholeWidth = block.naturalWidth;
    const height = this.heightIn(block, room);
    return this.find(room) ?? { width: block.sizeIn(room).width, height };
  }

  heightIn(block: InkBlock<unknown>, room: number): number {
    if (block.isWholeIn(room)) {
      this.wholeRoom = Math.min(this.wholeRoom ?? room, room);
      return 1;
    }
    const known = this.find(room);
    if (known !== undefined) return known.height;
    const { width, height } = block.sizeIn(room);
    this.broken ??= [];
    if (this.broken.length < MAX_BROKEN) this.broken.push({ room, width, height });
    return height;
  }

  isWiderThan({ naturalWidth }: InkBlock<unknown>, room: number): boolean {
    if (naturalWidth > room) this.tooNarrow = Math.max(this.tooNarrow ?? room, room);
    else this.wideEnough = Math.min(this.wideEnough ?? room, room);
    return naturalWidth > room;
  }

  holdFor(block: InkBlock<unknown>): boolean {
    const { wholeRoom, wholeWidth, broken, tooNarrow = -Infinity, wideEnough = Infinity } = this;
    if (block.naturalWidth <= tooNarrow || block.naturalWidth > wideEnough) return false;
    if (wholeRoom !== undefined && !block.isWholeIn(wholeRoom)) return false;
    if (wholeWidth !== undefined && wholeWidth !== block.naturalWidth) return false;
    if (broken === undefined) return true;
    const holds = ({ room, width, height }: Measurement): boolean => {
      const size = block.sizeIn(room);
      return size.width === width && size.height === height;
    };
    return broken.length < MAX_BROKEN && broken.every(holds);
  }

  private find(room: number): Measurement | undefined {
    return this.broken?.find((measurement) => measurement.room === room);
  }
}
