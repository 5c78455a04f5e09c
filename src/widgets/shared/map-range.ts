/** What `make` gives for each whole number from `start` up to `end`. */
export function mapRange<Made>(start: number, end: number, make: (index: number) => Made): Made[] {
  const made: Made[] = [];
  for (let index = start; index < end; index++) made.push(make(index));
  return made;
}
