import { expect, test } from "vitest";
import { findFaults } from "../scripts/check-floors.js";

const importing = (...specifiers) =>
  specifiers.map((to) => `import type { A } from "${to}";`).join("");

test("imports may go down the floors, stay in a folder, or pass through a door", () => {
  const sources = {
    "src/curses/screen/a.ts": importing("./b.js", "../cells/cell.js", "node:fs"),
    "src/reconciler/paint/a.ts": importing("../../curses/host.js"),
  };
  expect(findFaults(sources)).toEqual([]);
});

test.each([
  ["src/curses/cells/a.ts", "../screen/screen.js", "not on a lower floor"],
  ["src/curses/input/a.ts", "../update/updater.js", "not on a lower floor"],
  ["src/curses/attic/a.ts", "../cells/cell.js", "on no floor"],
  ["src/reconciler/nodes/a.ts", "../elements.js", "not on a lower floor"],
  ["src/reconciler/app/a.ts", "../../curses/index.js", "no door"],
  ["src/testing/a.ts", "../reconciler/app/root.js", "no door"],
  ["src/shed/a.ts", "./b.js", "in no layer"],
])("%s may not import %s", (path, specifier, reason) => {
  expect(findFaults({ [path]: importing(specifier) })).toEqual([expect.stringContaining(reason)]);
});

test("folders that are on no named floors may still form no cycle", () => {
  const sources = {
    "src/widgets/a/x.ts": importing("../b/x.js"),
    "src/widgets/b/x.ts": 'await import("../a/x.js")',
  };
  expect(findFaults(sources)).toHaveLength(2);
});
