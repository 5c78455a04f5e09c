import { basename, extname } from "node:path";

const SAMPLE_LENGTH = 65_536;
const KINDS: Record<string, string> = {
  md: "markdown",
  mdx: "markdown",
  mkd: "markdown",
  diff: "patch",
};
const INTERPRETERS: Record<string, string> = {
  node: "js",
  deno: "ts",
  bun: "ts",
  dash: "sh",
  ksh: "sh",
};

const PATCH = /^diff --git |^--- .*\r?\n\+\+\+ .*\r?\n@@ /m;
const SHEBANG = /^#!\S*?(?:env +(?:-S +)?)?([a-z]+)[\d.]*(?:\s|$)/;
const JSON_START = /^\s*(?:\{\s*"|\[\s*[{["])/;
const MARKDOWN = /^(?:#{1,6} \S|```|\|.*\|\r?\n\|? ?:?-)|\]\(\S{1,500}\)|\*\*\w[^*\n]{0,200}\*\*/m;

/** "markdown", "patch" or a language, for one of their names or a file's extension. */
export function kindNamed(name: string): string {
  const lower = name.toLowerCase();
  return Object.hasOwn(KINDS, lower) ? KINDS[lower] : lower;
}

/** What a text is, by its file's name or, for a pipe or a name with no extension, by its start. */
export function kindOf(name: string, text: string): string {
  const extension = extname(name).slice(1);
  if (extension !== "") return kindNamed(extension);
  if (/^(?:Dockerfile|Makefile)$/i.test(basename(name))) return kindNamed(basename(name));
  const sample = text.slice(0, SAMPLE_LENGTH);
  const interpreter = SHEBANG.exec(sample)?.[1];
  if (interpreter !== undefined)
    return Object.hasOwn(INTERPRETERS, interpreter) ? INTERPRETERS[interpreter] : interpreter;
  // A document may quote a patch in a fence.
  const patchAt = sample.search(PATCH);
  if (patchAt >= 0 && !/^```/m.test(sample.slice(0, patchAt))) return "patch";
  if (JSON_START.test(sample)) return "json";
  if (/^\s*<(?:\?xml|!doctype|html|svg)/i.test(sample)) return "xml";
  // A dot file's comments would pass for headings.
  return !basename(name).startsWith(".") && MARKDOWN.test(sample) ? "markdown" : "text";
}
