import { newpen, type PenOptions } from "react-curses/curses";
import { expect, test } from "vitest";
import { seeded } from "../../support/random.js";

test("a pen stays as it was made, and equals only those of the same options", () => {
  const random = seeded(1);
  const options = Array.from(
    { length: 600 },
    (): PenOptions => ({
      color: random.pick([undefined, 1, 2, 200, "#010203"]),
      backgroundColor: random.pick([undefined, 1, 2]),
      bold: random.pick([undefined, true, false]),
      strikethrough: random.pick([undefined, true, false]),
      href: random.pick([undefined, "a", "b"]),
    }),
  );
  const made = options.map((each) => ({ pen: newpen(each), name: JSON.stringify(each) }));
  const wrong = made.filter((a) =>
    made.some((b) => b.pen !== null && a.pen?.equals(b.pen) !== (a.name === b.name)),
  );
  expect(wrong).toEqual([]);
});
