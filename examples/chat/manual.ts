import { setTimeout as sleep } from "node:timers/promises";
import { markdownBlocks } from "react-curses/content";
import { type Searchable, searchOver } from "./ranking.js";
import type { Chunk, Message, Responder } from "./responder.js";

interface Section extends Searchable {
  readonly path: string;
  readonly pageTitle: string;
}

const MOST_OTHERS = 3;
/** A reply comes a line at a time, this many milliseconds apart, so that the eye can follow it. */
const PACE = 12;

function sectionsOf([path, page]: [string, string]): Section[] {
  const lines = page.split("\n");
  const headings = markdownBlocks(page, { highlight: false }).filter((block) => block.heading);
  return headings
    .map(({ line, text }, at) => ({
      path,
      pageTitle: headings[0].text,
      heading: at === 0 ? "" : text,
      title: at === 0 ? text : `${headings[0].text}: ${text}`,
      text: lines
        .slice(line + 1, headings[at + 1]?.line)
        .join("\n")
        .trim(),
    }))
    .filter(({ text }) => text !== "");
}

const literal = (title: string): string => title.replace(/[<*_[`]/g, "\\$&");

function answerFrom([best, ...others]: readonly Section[]): string {
  const titles = others.slice(0, MOST_OTHERS).map(({ title }) => `\n> - ${literal(title)}`);
  const more = titles.length > 0 ? ` You could also ask for:${titles.join("")}` : "";
  return `## ${literal(best.title)}\n\n${best.text}\n\n> From ${best.path}.${more}`;
}

function contentsOf(sections: readonly Section[]): string {
  const pages = [...new Set(sections.map(({ pageTitle }) => literal(pageTitle)))].join("; ");
  return `The manual has nothing on that. Try a name such as \`Feed\`, or one of its pages:\n\n${pages}.`;
}

/** Answers with the section of the manual that fits the last message best. */
export class Manual implements Responder {
  readonly name = "the manual";
  readonly greeting =
    'Try "how do I test an app?". Its sections are searched by your words, and nothing is sent anywhere. For a model, see --help.';
  private sections: Section[] | undefined;
  private search: ((query: string) => Section[]) | undefined;

  constructor(private readonly pages: Record<string, string>) {}

  answer(question: string): string {
    this.sections ??= Object.entries(this.pages).flatMap(sectionsOf);
    this.search ??= searchOver(this.sections);
    const named = this.sections.filter(
      ({ title }) => title.toLowerCase() === question.trim().toLowerCase(),
    );
    const found = [...new Set([...named, ...this.search(question)])];
    return found.length > 0 ? answerFrom(found) : contentsOf(this.sections);
  }

  async *reply(messages: readonly Message[], signal?: AbortSignal): AsyncGenerator<Chunk> {
    for (const text of this.answer(messages.at(-1)?.content ?? "").split(/^/m)) {
      yield { text };
      await sleep(PACE, undefined, { signal });
    }
  }
}
