/** What `make` gives for each whole number from `start` up to `end`. */
export function mapRange<Made>(start: number, end: number, make: (index: number) => Made): Made[] {
  return Array.from({ length: end - start }, (_, offset) => make(start + offset));
}
