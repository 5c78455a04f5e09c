import { expect, test } from "vitest";
import { compileCapability, createStatics, expand } from "../../../src/curses/terminfo/tparm.js";
import { MAX_EXPANSION } from "../../../src/curses/terminfo/tparm-machine.js";
import { seeded } from "../../support/random.js";

test.each([
  ["%i%p1%d;%p2%d", [4, 9], "5;10"],
  ["%p1%{8}%<%t low%e%p1%{16}%<%t bright%e high%;", [9], " bright"],
  ["%p1%03x|%p1%:-4d|%p1%c", [65], "041|65  |A"],
  ["%p1%s has %p1%l%d", ["text"], "text has 4"],
  ["%p1%Pa%ga%ga%*%d", [7], "49"],
  ["%p1%{0}%/%d", [7], "0"],
  ["%d;%d", [1, 2], "1;2"],
  ["%'~'%i%d", [7], "1"],
])("%s expands", (source, params, expansion) => {
  expect(expand(source, params, createStatics())).toBe(expansion);
});

test("padding is kept by tparm and dropped on output", () => {
  expect(expand("%p1%d$<5*/>", [3], createStatics())).toBe("3$<5*/>");
  expect(compileCapability("%p1%d$<5*/>")(3)).toBe("3");
});

test("any string expands, to a bounded length", () => {
  const random = seeded(1);
  const pieces = [..."%%%%%?te;{}'pPg19.:-#dscl\0\xff", "%9999d", "%99999999999d", "%?%t"];
  for (let round = 0; round < 5000; round++) {
    const source = Array.from({ length: random.int(0, 60) }, () => random.pick(pieces)).join("");
    const expansion = expand(source, [random.int(-9, 9), "text", Number.NaN], createStatics());
    expect(expansion.length).toBeLessThan(MAX_EXPANSION);
  }
  const huge = expand("%9999d".repeat(5000), [], createStatics());
  expect(huge.length).toBeLessThan(MAX_EXPANSION + 10_000);
});
