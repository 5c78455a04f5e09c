// npm run oracle:ink -- COUNT [FIRST_SEED]: random trees here and on Ink.
// With a count of 1, a tree that differs is shrunk and shown.
import { ink, ours } from "./both.js";
import { agrees, describeTree, draw, shrink } from "./compare.js";
import { randomCase } from "./random-trees.js";

const [count = 5000, first = 0] = process.argv.slice(2).map(Number);
const differing: number[] = [];
for (let seed = first; seed < first + count; seed++) {
  const { tree, columns } = randomCase(seed);
  if (agrees(tree, columns)) continue;
  differing.push(seed);
  if (count > 1) continue;
  const least = shrink(tree, columns);
  console.log(`${columns} columns: ${describeTree(least)}`);
  console.log(`Ink:\n${draw(ink, least, columns)}\nHere:\n${draw(ours, least, columns)}`);
}
console.log(
  `${count - differing.length} of ${count} are the same. The others: ${differing.join(" ")}`,
);
