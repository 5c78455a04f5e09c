import { cpSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { watchSources } from "../../examples/watch/sources.js";
import { scratchFolder } from "../support/scratch.js";

test("a folder that takes the place of another is watched to its depths", async () => {
  const root = scratchFolder({ "src/parts/word.ts": "" });
  const onSave = vi.fn();
  onTestFinished(watchSources(root, onSave));
  renameSync(join(root, "src"), join(root, ".old"));
  cpSync(join(root, ".old"), join(root, "src"), { recursive: true });
  // Once this is heard, so has the move been.
  writeFileSync(join(root, "main.ts"), "");
  await vi.waitUntil(() => onSave.mock.calls.length > 0, 10_000);
  onSave.mockClear();
  writeFileSync(join(root, "src/parts/word.ts"), "edited");
  await vi.waitUntil(() => onSave.mock.calls.length > 0, 10_000);
  expect(onSave).toHaveBeenCalledOnce();
});
