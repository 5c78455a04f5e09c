import type { PadNode } from "../nodes/pad-node.js";
import { Gists, gistOf } from "./gist.js";
import { textOf, touches } from "./line.js";
import type { Report } from "./news.js";
import { Reading } from "./read.js";

interface View {
  readonly scrollY: number;
  readonly gists: Gists;
}

/** Lets the user read a pad by scrolling it: what comes into view is said, even a second time. */
export class Scrolling {
  private views = new Map<PadNode, View>();

  /** `reports`, with those of each pad that the user has scrolled replaced by what that shows. */
  review(pads: readonly PadNode[], reports: Report[], isByUser: boolean): Report[] {
    const earlier = this.views;
    let result = reports;
    this.views = new Map();
    for (const pad of pads) {
      const { lines } = new Reading(pad.body, true);
      const view = { scrollY: pad.position.scrollY, gists: new Gists() };
      for (const line of lines) view.gists.add(gistOf(line));
      this.views.set(pad, view);
      const before = earlier.get(pad);
      if (!isByUser || before === undefined || before.scrollY === view.scrollY) continue;
      // A pad that follows its end has been moved by the very lines that are reported.
      if (pad.isFollowing && result.some(({ line }) => touches(line, pad))) continue;
      const shown = lines
        .filter((line) => !before.gists.take(gistOf(line)))
        .map((line) => ({ line, text: textOf(line), said: "", isStreamed: false }));
      result = [...result.filter(({ line }) => !touches(line, pad)), ...shown];
    }
    return result;
  }
}
