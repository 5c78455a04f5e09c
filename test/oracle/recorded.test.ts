import { expect, test } from "vitest";
import { generate } from "./generate.js";
import { fold, readSample } from "./sample.js";

test("random programs give what was recorded from ncursesw", () => {
  const sample = readSample();
  const differing = [...sample.keys()].filter(
    (seed) => fold(generate(seed).digests) !== sample[seed],
  );
  expect(sample).not.toHaveLength(0);
  expect(differing, "`npm run oracle -- 1 SEED` shows how").toEqual([]);
});
