// What may import what. docs/architecture.md draws the same house.

const CORE_DOORS = ["src/curses/index.ts", "src/curses/host.ts"];
const ENTRY_POINTS = [
  "src/curses/index.ts",
  "src/reconciler/index.ts",
  "src/widgets/index.ts",
  "src/content/index.ts",
];

/**
 * For each layer, the files of other layers that it may import, and its folders from the top floor
 * down. Folders that share a floor may not import each other. "." is the layer's own folder.
 * A layer that names no floors may have any, as long as its folders form no cycle.
 */
export const LAYERS = {
  "src/curses": {
    doors: [],
    floors: [
      ["."],
      ["functions"],
      ["dump", "pictures"],
      ["screen"],
      ["update", "input"],
      ["terminal"],
      ["terminfo"],
      ["format"],
      ["cells"],
      ["constants"],
    ],
  },
  "src/reconciler": {
    doors: ["src/curses/host.ts", "package.json"],
    floors: [
      ["."],
      ["app"],
      ["renderer"],
      ["hooks"],
      ["events", "speech"],
      ["selection"],
      ["scene"],
      ["listeners"],
      ["nodes"],
      ["paint"],
      ["text"],
      ["props"],
      ["layout"],
    ],
  },
  "src/widgets": { doors: ["src/reconciler/index.ts"] },
  "src/content": { doors: ENTRY_POINTS },
  "src/image": { doors: ENTRY_POINTS },
  "src/terminal-view": {
    doors: [...CORE_DOORS, "src/reconciler/index.ts", "src/widgets/shared/size.ts"],
    floors: [["."], ["child"]],
  },
  "src/ink": {
    doors: [...CORE_DOORS, "src/reconciler/index.ts", "src/reconciler/extension.ts"],
    floors: [
      ["."],
      ["app"],
      ["components"],
      ["hooks"],
      ["services"],
      ["nodes"],
      ["text"],
      ["layout"],
      ["props"],
    ],
  },
  "src/dev": {
    doors: ["src/curses/host.ts", "src/reconciler/index.ts", "src/reconciler/extension.ts"],
    floors: [["."], ["panels"], ["modules"]],
  },
  "src/testing": {
    doors: [...CORE_DOORS, "src/reconciler/index.ts", "src/reconciler/harness.ts"],
  },
};
