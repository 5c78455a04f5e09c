/** Conway's Game of Life, on a grid whose opposite edges meet. */
export class World {
  generation = 0;
  /** For how many generations each cell has lived, up to 255; 0 for a dead one. */
  private ages: Uint8Array;

  constructor(
    public rows: number,
    public columns: number,
  ) {
    this.ages = new Uint8Array(rows * columns);
  }

  get population(): number {
    return this.ages.reduce((sum, age) => sum + Math.sign(age), 0);
  }

  ageAt(y: number, x: number): number {
    return this.contains(y, x) ? this.ages[y * this.columns + x] : 0;
  }

  set(y: number, x: number, isAlive: boolean): void {
    if (this.contains(y, x)) this.ages[y * this.columns + x] = Number(isAlive);
  }

  /** Starts again, with the cells for which `isAlive` holds. */
  seed(isAlive: (y: number, x: number) => boolean): void {
    this.rebuild(this.rows, this.columns, (y, x) => Number(isAlive(y, x)));
    this.generation = 0;
  }

  /** Keeps the cells that still fit. */
  resize(rows: number, columns: number): void {
    this.rebuild(rows, columns, (y, x) => this.ageAt(y, x));
  }

  step(): void {
    this.rebuild(this.rows, this.columns, (y, x) => {
      const age = this.ageAt(y, x);
      const neighbours = this.countAround(y, x) - Math.sign(age);
      return neighbours === 3 || (neighbours === 2 && age > 0) ? Math.min(age + 1, 255) : 0;
    });
    this.generation++;
  }

  private contains(y: number, x: number): boolean {
    return y >= 0 && y < this.rows && x >= 0 && x < this.columns;
  }

  /** The living cells in the three by three square around a cell. */
  private countAround(y: number, x: number): number {
    const { ages, rows, columns } = this;
    let count = 0;
    for (let row = y + rows - 1; row <= y + rows + 1; row++) {
      for (let column = x + columns - 1; column <= x + columns + 1; column++) {
        if (ages[(row % rows) * columns + (column % columns)] > 0) count++;
      }
    }
    return count;
  }

  private rebuild(rows: number, columns: number, ageAt: (y: number, x: number) => number): void {
    const ages = new Uint8Array(rows * columns);
    for (let y = 0; y < rows; y++) {
      for (let x = 0; x < columns; x++) ages[y * columns + x] = ageAt(y, x);
    }
    this.ages = ages;
    this.rows = rows;
    this.columns = columns;
  }
}
