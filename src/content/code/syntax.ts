import hljs from "highlight.js/lib/common";
import dockerfile from "highlight.js/lib/languages/dockerfile";
import type { Role, Span } from "../shared/span.js";

if (hljs.getLanguage("dockerfile") === undefined) hljs.registerLanguage("dockerfile", dockerfile);

const SCOPES: Partial<Record<Role, string>> = {
  keyword: "keyword doctag name selector-tag section template-tag variable.language",
  string: "string regexp code link",
  literal: "number literal symbol bullet char.escape variable variable.constant template-variable",
  comment: "comment quote",
  function: "title built_in selector-id selector-class selector-pseudo",
  type: "type title.class meta",
  property: "attr attribute selector-attr",
  added: "addition",
  removed: "deletion",
};

/** A substitution inside a string is code again, and so has no role. */
const ROLES = new Map<string, Role | undefined>([
  ["subst", undefined],
  ...Object.entries(SCOPES).flatMap(([role, scopes]) =>
    scopes.split(" ").map((scope) => [scope, role as Role] as const),
  ),
]);

const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', "#x27": "'" };
const HTML_PART = /<span class="([^"]*)">|<\/span>|\n|[^<\n]+/g;

/** The role for classes such as "hljs-title class_". */
function roleOf(classes: string, outer: Role | undefined): Role | undefined {
  const [scope, kind = ""] = classes.replace("hljs-", "").split(" ");
  const known = [`${scope}.${kind.replace(/_+$/, "")}`, scope].find((name) => ROLES.has(name));
  return known === undefined ? outer : ROLES.get(known);
}

/** The language that highlight.js knows by this name, or for a file of this name. */
export function findLanguage(name: string): string | undefined {
  const file = name.slice(Math.max(name.lastIndexOf("/"), name.lastIndexOf("\\")) + 1);
  const candidates = [file, file.slice(file.lastIndexOf(".") + 1)];
  return candidates.find((each) => hljs.getLanguage(each) !== undefined);
}

export interface Colored {
  readonly lines: readonly (readonly Span[])[];
  /** Whether the last line ends inside a comment, a string or the like. */
  readonly isOpen: boolean;
}

/** Colours lines with highlight.js. Its HTML is read back, as that is its only public output. */
export function colorSyntax(source: readonly string[], language: string): Colored {
  const html = hljs.highlight(`${source.join("\n")}\n`, { language }).value;
  const lines: Span[][] = [];
  const roles: (Role | undefined)[] = [];
  let line: Span[] = [];
  let isOpen = false;
  for (const [part, classes] of html.matchAll(HTML_PART)) {
    if (classes !== undefined) roles.push(roleOf(classes, roles.at(-1)));
    else if (part === "</span>") roles.pop();
    else if (part === "\n") {
      lines.push(line);
      line = [];
      isOpen = roles.length > 0;
    } else {
      const role = roles.at(-1);
      const before = line.length > 0 && line.at(-1)?.role === role ? line.pop()?.text : "";
      line.push({ text: before + part.replace(/&(#?\w+);/g, (_, name) => ENTITIES[name]), role });
    }
  }
  return { lines, isOpen };
}
