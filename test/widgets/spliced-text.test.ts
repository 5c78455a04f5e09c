import { expect, test } from "vitest";
import { SplicedText } from "../../src/widgets/editors/spliced-text.js";
import { seeded } from "../support/random.js";

test("after edits near and far, it reads as the plain string does", () => {
  const random = seeded(1);
  let plain = Array.from({ length: 6000 }, (_, index) => index).join(" ");
  let text = new SplicedText(plain);
  let start = 0;
  for (let step = 0; step < 300; step++) {
    start = random.chance(0.1) ? random.int(0, plain.length) : start + random.int(-5, 5);
    start = Math.max(0, Math.min(start, plain.length));
    const end = Math.min(plain.length, start + random.int(0, 3));
    const inserted = "é".repeat(random.int(0, 3));
    plain = plain.slice(0, start) + inserted + plain.slice(end);
    text = text.splice(start, end, inserted);
    expect(text.value === plain && text.length === plain.length).toBe(true);
    const [from, to] = [start - random.int(0, 40), start + random.int(0, 40)];
    expect(text.slice(from, to)).toBe(plain.substring(from, to));
    for (const index of [from, start, to, plain.length]) {
      expect(text.charCodeAt(index)).toBe(plain.charCodeAt(index));
    }
  }
});
