import { readFileSync } from "node:fs";
import * as main from "react-curses";
import * as content from "react-curses/content";
import * as curses from "react-curses/curses";
import * as image from "react-curses/image";
import * as ink from "react-curses/ink";
import * as terminalView from "react-curses/terminal-view";
import * as testing from "react-curses/testing";
import * as widgets from "react-curses/widgets";
import { expect, test } from "vitest";

const FOLDERS = {
  reconciler: main,
  curses,
  widgets,
  content,
  image,
  ink,
  testing,
  "terminal-view": terminalView,
};

/** Types leave no trace at run time, so their names are read from the source. */
function typesOf(folder: string, file = "index"): string[] {
  const source = readFileSync(new URL(`../src/${folder}/${file}.ts`, import.meta.url), "utf8");
  const declared = source.match(/(?<=^export (type|interface) )\w+/gm) ?? [];
  const exportedWhole = source.match(/(?<=^export \* from ")[^"]+(?=\.js")/gm) ?? [];
  const listed = [...source.matchAll(/export (type )?\{([^}]*)\}/g)]
    .flatMap(([, allAreTypes, list]) =>
      list.split(",").filter((item) => allAreTypes || item.trim().startsWith("type ")),
    )
    .flatMap((item) => /\w+$/.exec(item.trim()) ?? []);
  return [
    ...[...declared, ...listed].map((name) => `type ${name}`),
    ...exportedWhole.flatMap((path) => typesOf(folder, path)),
  ];
}

// A name that leaves one of these lists breaks somebody's program.
test.for(Object.entries(FOLDERS))("%s exports what it did", async ([folder, entry]) => {
  const names = [...Object.keys(entry), ...typesOf(folder)].sort();
  await expect(`${names.join("\n")}\n`).toMatchFileSnapshot(`exports/${folder}.txt`);
});
