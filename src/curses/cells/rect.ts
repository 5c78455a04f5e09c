/** A block of cells. `bottom` and `right` lie just outside it. */
export interface Rect {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}
