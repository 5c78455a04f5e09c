// Edits the text of a JSON file in place, so that all the rest keeps its formatting.

/** One `"key": value` of an object, as offsets into the text. */
interface Member {
  readonly key: string;
  readonly start: number;
  readonly keyEnd: number;
  readonly valueStart: number;
  readonly end: number;
}

interface JsonObject {
  readonly open: number;
  readonly close: number;
  readonly members: readonly Member[];
}

const TOKEN = /"(?:[^"\\]|\\.)*"|[{}[\]:,]|[^\s"{}[\]:,]+/g;

/** The object whose brace is at `open` of a valid text. */
function readObject(text: string, open: number): JsonObject {
  const members: Member[] = [];
  let tokens: RegExpExecArray[] = [];
  let depth = 0;
  for (const token of text.slice(open + 1).matchAll(TOKEN)) {
    if (depth > 0 || (token[0] !== "," && token[0] !== "}")) {
      tokens.push(token);
      depth += Number("{[".includes(token[0])) - Number("}]".includes(token[0]));
      continue;
    }
    const startOf = ({ index }: RegExpExecArray): number => open + 1 + index;
    const endOf = (found: RegExpExecArray): number => startOf(found) + found[0].length;
    const [key, , value] = tokens;
    if (key !== undefined) {
      members.push({
        key: JSON.parse(key[0]),
        start: startOf(key),
        keyEnd: endOf(key),
        valueStart: startOf(value),
        end: endOf(tokens[tokens.length - 1]),
      });
    }
    if (token[0] === "}") return { open, close: startOf(token), members };
    tokens = [];
  }
  throw new SyntaxError("An object is not closed.");
}

const memberOf = ({ members }: JsonObject, key: string): Member | undefined =>
  members.findLast((member) => member.key === key);

function objectAt(text: string, path: readonly string[]): JsonObject | undefined {
  let object = readObject(text, text.indexOf("{"));
  for (const key of path) {
    const member = memberOf(object, key);
    if (member === undefined || text[member.valueStart] !== "{") return undefined;
    object = readObject(text, member.valueStart);
  }
  return object;
}

const splice = (text: string, start: number, end: number, insert: string): string =>
  text.slice(0, start) + insert + text.slice(end);

/** The text of the value at `path`, if there is one. */
export function readValue(text: string, path: readonly string[]): string | undefined {
  const object = objectAt(text, path.slice(0, -1));
  const member = object && memberOf(object, path[path.length - 1]);
  return member && text.slice(member.valueStart, member.end);
}

/** Sets the text of the value at `path`, whose object must exist. */
export function writeValue(text: string, path: readonly string[], value: string): string {
  const object = objectAt(text, path.slice(0, -1)) as JsonObject;
  const key = path[path.length - 1];
  const old = memberOf(object, key);
  if (old !== undefined) return splice(text, old.valueStart, old.end, value);

  const root = objectAt(text, []) as JsonObject;
  const [model] = root.members;
  const lead = model ? text.slice(root.open + 1, model.start) : "\n  ";
  const colon = model ? text.slice(model.keyEnd, model.valueStart) : ": ";
  const [, newline = "", indent = ""] = /(\r?\n)([ \t]*)$/.exec(lead) ?? [];
  const leadAt = (depth: number): string => (newline ? newline + indent.repeat(depth) : lead);
  const member = JSON.stringify(key) + colon + value;
  const last = object.members.at(-1);
  if (last === undefined) {
    const inside = leadAt(path.length) + member + leadAt(path.length - 1);
    return splice(text, object.open + 1, object.close, inside);
  }
  const gap = /\s*$/.exec(text.slice(object.open, last.start))?.[0];
  // A list in order stays in order, or the package manager would move the entry.
  const next = path.length > 1 ? object.members.find((other) => other.key > key) : undefined;
  return next
    ? splice(text, next.start, next.start, `${member},${gap}`)
    : splice(text, last.end, last.end, `,${gap}${member}`);
}

/** Takes the member at `path` out, as `writeValue` put it in. */
export function removeValue(text: string, path: readonly string[]): string {
  const object = objectAt(text, path.slice(0, -1));
  const member = object && memberOf(object, path[path.length - 1]);
  if (object === undefined || member === undefined) return text;
  const index = object.members.indexOf(member);
  const [previous, next] = [object.members[index - 1], object.members[index + 1]];
  if (next !== undefined) return splice(text, member.start, next.start, "");
  if (previous !== undefined) return splice(text, previous.end, member.end, "");
  return splice(text, object.open + 1, object.close, "");
}
