/** Far more than any event of a reply, so that a line with no end cannot fill the memory. */
const MAX_EVENT_LENGTH = 4_000_000;

/** The data of each server-sent event in `texts`. A last event that has no blank line counts too. */
export async function* eventsIn(texts: AsyncIterable<string>): AsyncGenerator<string> {
  let partial = "";
  let data = "";
  function* read(lines: readonly string[]): Generator<string> {
    for (const line of lines) {
      if (line.startsWith("data:")) data += `${line.slice("data:".length)}\n`;
      if (line !== "" || data === "") continue;
      yield data.trim();
      data = "";
    }
  }
  for await (const text of texts) {
    // A CR at the very end may be half of a CRLF.
    const lines = (partial + text).split(/\r\n|\n|\r(?!$)/);
    partial = lines.pop() ?? "";
    yield* read(lines);
    if (partial.length + data.length > MAX_EVENT_LENGTH) throw new Error("an event is too long");
  }
  yield* read([partial, ""]);
}
