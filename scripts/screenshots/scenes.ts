import { seeded } from "../../test/support/random.js";

/** Keys to type, each with the text that then shows. */
export type Steps = [keys: string, text: string][];

export interface Scene {
  /** The words after `react-curses`. */
  readonly args: string[];
  readonly steps: Steps;
}

/** A made-up web server's log, with colour codes. */
function shopLog(): string {
  const { chance, int, pick } = seeded(7);
  const paint = (color: number, text: string): string => `\x1b[${color}m${text}\x1b[m`;
  const paths = ["/", "/basket", "/checkout", "/search?q=green+tea", "/tea/oolong", "/tea/sencha"];
  const lines = Array.from({ length: 5000 }, (_, index) => {
    const time = new Date(Date.UTC(2025, 0, 1, 9, 0, 0, index * 1370)).toISOString().slice(11, 23);
    const path = pick(paths);
    const request = `${path === "/checkout" ? "POST" : "GET "} ${path.padEnd(20)}`;
    const outcome = chance(0.85)
      ? `${paint(32, "INFO ")} ${request} ${paint(36, "200")} in ${int(2, 90)} ms`
      : `${paint(31, "ERROR")} ${request} ${paint(33, "504")} timeout after ${int(5, 9)} s`;
    return `${paint(2, time)} ${outcome}\n`;
  });
  return lines.join("");
}

const PATCH = `diff --git a/src/brew.ts b/src/brew.ts
--- a/src/brew.ts
+++ b/src/brew.ts
@@ -8,7 +8,8 @@ import { kettle } from "./kettle.js";
 // Green tea scalds easily.
 function brew(tea: Tea) {
-  const heat = 100;
-  kettle.boil(heat);
+  const heat = tea.heat ?? 80;
+  kettle.warm(heat);
+  rinse(tea);
   const pot = fill(kettle);
-  return steep(pot, "5 min");
+  return steep(pot, "2 min");
 }
diff --git a/menu.md b/docs/menu.md
rename from menu.md
rename to docs/menu.md
--- a/menu.md
+++ b/docs/menu.md
@@ -1,3 +1,3 @@
 # Menu
 
-Sencha, oolong and Assam.
+Sencha, oolong and Ceylon.
diff --git a/logo.png b/logo.png
new file mode 100644
Binary files /dev/null and b/logo.png differ
`;

/** Files for the examples to show, so that nothing of the machine does. */
export const FILES: Record<string, string> = { "shop.log": shopLog(), "tea.patch": PATCH };

/** `top` and `files` are left out: they show the processes and the paths of the machine. */
export const SCENES: Scene[] = [
  { args: [], steps: [["", "Try one"]] },
  {
    args: ["pager", "shop.log"],
    steps: [
      ["", "INFO"],
      ["/timeout\r", "timeout"],
    ],
  },
  { args: ["read", "--split", "tea.patch"], steps: [["", "logo.png"]] },
  { args: ["windows"], steps: [["", "by curses,"]] },
  {
    args: ["form"],
    steps: [
      ["", "Name"],
      ["Grace Hopper\rgrace@example\rnanosecond\r\x1b[C\x1b[C\t\t", "Grace"],
      ["I am bringing a moth.\t \t\r", "Not an email address"],
    ],
  },
  {
    args: ["life"],
    steps: [
      ["", "Generation"],
      [` ppppp${"n".repeat(90)}`, "Generation 90,"],
    ],
  },
];
