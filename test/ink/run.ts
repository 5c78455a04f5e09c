// npm run oracle:ink -- COUNT [FIRST_SEED]: random trees here and on Ink. Prints each that differs, shrunk.
import { agrees, describeTree, shrink } from "./compare.js";
import { randomCase } from "./random-trees.js";

const [count = 5000, first = 0] = process.argv.slice(2).map(Number);
let same = 0;
for (let seed = first; seed < first + count; seed++) {
  const { tree, columns } = randomCase(seed);
  if (agrees(tree, columns)) same++;
  else console.log(`seed ${seed}, ${columns} columns: ${describeTree(shrink(tree, columns))}`);
}
console.log(`${same} of ${count} trees are the same: ${((100 * same) / count).toFixed(2)}%`);
