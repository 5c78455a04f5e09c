import type { Random } from "../../support/random.js";

const OPERATORS = [..."+-*/m&|^=<>AO!~i%cdd"].map((operator) => `%${operator}`);

function randomField(random: Random): string {
  const flags = random.pick(["", "", "#", " ", ":-", ":-#", "0", "#0"]);
  const width = random.pick(["", "1", "3", "12"]);
  return `%${flags}${width}${random.pick(["", "", ".0", ".2", ".5"])}${random.pick([..."doxX"])}`;
}

/** A string in the parameter language that takes only numbers; its conditions may not balance. */
export function randomCapability(random: Random): string {
  const usesParameters = random.chance(0.9);
  const pieces = [
    () => (usesParameters ? `%p${random.int(1, 9)}` : ";"),
    () => (usesParameters ? `%p${random.int(1, 2)}` : "x"),
    () => `%{${random.pick([0, 1, 2, 7, 255, 1000, 65536, 2147483647])}}`,
    () => `%'${random.pick([..."a (~"])}'`,
    () => `%${random.pick([..."Pg"])}${random.pick([..."abzAZ"])}`,
    () => random.pick(OPERATORS),
    () => random.pick(OPERATORS),
    () => randomField(random),
    () => random.pick(["%?", "%t", "%t", "%e", "%;"]),
    () => random.pick(["\x1b[", ";", "\xe9", "$<5>"]),
  ];
  return Array.from({ length: random.int(1, 30) }, () => random.pick(pieces)()).join("");
}
