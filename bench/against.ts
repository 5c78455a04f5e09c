// This checkout beside another, in one run.
import { bytesPerFrame, cpuPerFrame, startupTimes } from "./measure.js";
import { buildOurPrograms } from "./programs.js";
import type { SceneName } from "./scenes/content.js";
import { printTable, times } from "./table.js";

export async function compareWithCheckout(
  checkout: string,
  scenes: SceneName[],
  withStartup: boolean,
): Promise<void> {
  const both = [buildOurPrograms(checkout), buildOurPrograms()];
  const renderers = both.map(({ renderer }) => renderer);
  const rows = [];
  for (const scene of scenes) {
    console.error(`Measuring ${scene}`);
    const [before, after] = await cpuPerFrame(renderers, scene);
    const bytes = [
      await bytesPerFrame(renderers[0], scene),
      await bytesPerFrame(renderers[1], scene),
    ];
    rows.push([scene, before, after, times(after / before), ...bytes]);
  }
  if (withStartup) {
    const [before, after] = await startupTimes(both.map(({ startup }) => startup));
    rows.push(["startup", before, after, times(after / before), undefined, undefined]);
  }
  printTable(["Scene", "Its ms", "Our ms", "Ratio", "Its bytes", "Our bytes"], rows);
}
