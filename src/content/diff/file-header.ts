/** What the lines before a file's hunks say about it. */
export interface FileHeader {
  readonly kind: "file";
  /** Null for a file that is new. */
  oldName: string | null;
  /** Null for a file that is deleted. */
  newName: string | null;
  /** Such as "renamed", "binary" or a change of mode. */
  readonly notes: string[];
}

const GIT_START = "diff --git ";
const GIT_FIELD =
  /^(old mode|new mode|new file mode|deleted file mode|(?:rename|copy) (?:from|to)|(?:dis)?similarity index|index|Binary files) (.*)/;
const BINARY_DATA = /^(?:(?:literal|delta) \d+|[A-Za-z][!-~]{5,}|)$/;
const ESCAPES: Record<string, string> = {
  a: "\x07",
  b: "\b",
  t: "\t",
  n: "\n",
  v: "\v",
  f: "\f",
  r: "\r",
};

/** git puts an unusual name in quotes, with its UTF-8 bytes in octal. */
function unquote(name: string): string {
  if (!name.startsWith('"') || !name.endsWith('"')) return name;
  return name.slice(1, -1).replace(/(?:\\[0-7]{3})+|\\(.)/g, (bytes, letter?: string) => {
    if (letter !== undefined) return ESCAPES[letter] ?? letter;
    const codes = bytes
      .split("\\")
      .slice(1)
      .map((octal) => Number.parseInt(octal, 8));
    return Buffer.from(codes).toString();
  });
}

/** The name on a "---" or "+++" line, which a tab and a date may follow. */
function nameOn(line: string): string | null {
  const name = unquote(line.slice(4).split("\t")[0]);
  return name === "/dev/null" ? null : name;
}

/** Takes git's "a/" and "b/" off, or the other pairs of letters that it can be set to use. */
function withoutPrefixes(oldName: string | null, newName: string | null): (string | null)[] {
  const names = [oldName, newName];
  const arePrefixed = names.every((name) => name === null || /^[abciow12]\//.test(name));
  const differ = oldName?.[0] !== newName?.[0];
  return arePrefixed && differ ? names.map((name) => name?.slice(2) ?? null) : names;
}

/** Names may hold spaces, so the line is cut in half. If the two differ, later lines give them. */
function headerFromGitLine(line: string): FileHeader {
  const both = line.slice(GIT_START.length);
  const half = both.length >> 1;
  const [oldName, newName] = withoutPrefixes(
    unquote(both.slice(0, half)),
    unquote(both.slice(half + 1)),
  );
  return { kind: "file", oldName, newName, notes: [] };
}

function applyField(header: FileHeader, field: string, value: string): void {
  if (field === "new file mode") header.oldName = null;
  else if (field === "deleted file mode") header.newName = null;
  else if (field === "old mode") header.notes.push(`mode ${value}`);
  else if (field === "new mode") header.notes.push(`${header.notes.pop() ?? "mode"} to ${value}`);
  else if (field === "Binary files") header.notes.push("binary");
  else if (field.endsWith(" from")) header.oldName = unquote(value);
  else if (field.endsWith(" to")) {
    header.newName = unquote(value);
    header.notes.push(field === "copy to" ? "copied" : "renamed");
  }
}

/** The header that starts at line `start` and the line after it, if one does. */
export function readFileHeader(
  source: readonly string[],
  start: number,
): [FileHeader, number] | null {
  let header: FileHeader | null = null;
  let at = start;
  // Text that was copied from a terminal or a mail may have gained spaces at the ends of its lines.
  const line = (ahead = 0): string => source[at + ahead]?.trimEnd() ?? "end of the patch";
  if (line().startsWith(GIT_START)) {
    header = headerFromGitLine(line());
    for (at++; GIT_FIELD.test(line()); at++) {
      const [, field, value] = GIT_FIELD.exec(line()) as string[];
      applyField(header, field, value);
    }
    if (line() === "GIT binary patch") {
      header.notes.push("binary");
      for (at++; BINARY_DATA.test(line()); ) at++;
    }
  }
  const hasNames =
    line().startsWith("--- ") && line(1).startsWith("+++ ") && !line(2).startsWith("@@@");
  if (!hasNames) return header && [header, at];
  const [oldName, newName] = withoutPrefixes(nameOn(line()), nameOn(line(1)));
  return [{ kind: "file", oldName, newName, notes: header?.notes ?? [] }, at + 2];
}
