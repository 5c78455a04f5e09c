import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { main } from "../../examples/new/main.js";
import { scratchFolder } from "../support/scratch.js";

test("a folder that is not empty is refused, and left as it was", async () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, ".hidden"), "");
  await expect(main([folder])).rejects.toThrow("is not empty");
  expect(readdirSync(folder)).toEqual([".hidden"]);
});

test("a file, no folder and two folders each get one clear line", async () => {
  const file = join(scratchFolder(), "file");
  writeFileSync(file, "");
  await expect(main([file])).rejects.toThrow(/^cannot make ".*file": .+$/);
  await expect(main([])).rejects.toThrow("name a folder");
  await expect(main(["a", "b"])).rejects.toThrow('unexpected argument "b"');
});
