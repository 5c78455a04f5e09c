import * as c from "react-curses/curses";
import { expect, test } from "vitest";
import { startScreen } from "../screen-fixture.js";

test("of the pairs that share colours, each is found once the earlier ones have gone", () => {
  startScreen();
  c.start_color();
  for (const pair of [1, 2, 3]) c.init_pair(pair, 4, 5);
  expect(c.find_pair(4, 5)).toBe(1);
  c.init_pair(1, 6, 7);
  expect(c.find_pair(4, 5)).toBe(2);
  c.free_pair(2);
  expect(c.alloc_pair(4, 5)).toBe(3);
  c.free_pair(3);
  expect(c.find_pair(4, 5)).toBe(c.ERR);
});
