/** Which item each row shows, and the other way round. */
export interface Order {
  /** The same for orders that follow the same rule, whatever the items. */
  readonly name: string;
  indexAt(row: number): number;
  rowOf(index: number): number;
}

export const GIVEN_ORDER: Order = { name: "", indexAt: (row) => row, rowOf: (index) => index };
