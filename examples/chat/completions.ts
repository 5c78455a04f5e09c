// Reads what a server sends back from /chat/completions. Each error's message follows its host.

import { eventsIn } from "./events.js";
import type { Chunk } from "./responder.js";

interface Completion {
  error?: string | { message?: unknown };
  message?: unknown;
  detail?: unknown;
  choices?: {
    delta?: { content?: unknown; refusal?: unknown };
    message?: { content?: unknown; refusal?: unknown };
    finish_reason?: string | null;
  }[];
}

const MAX_BODY_LENGTH = 4_000_000;
const REMARKS = new Map([
  ["length", "The reply reached the model's limit of length."],
  ["content_filter", "The server's content filter ended the reply."],
]);

const isText = (value: unknown): value is string => typeof value === "string" && value !== "";

function parse(json: string): Completion | undefined {
  try {
    return Object(JSON.parse(json));
  } catch {
    return undefined;
  }
}

export async function readBody(texts: AsyncIterable<string>): Promise<string> {
  let body = "";
  for await (const text of texts) {
    body += text;
    if (body.length > MAX_BODY_LENGTH) break;
  }
  return body;
}

/** The server's own words for an error, wherever it puts them; "" if it gives none. */
export function reasonIn(body: string): string {
  const parsed = parse(body);
  if (parsed === undefined) return /^\s*</.test(body) ? "" : body.trim();
  const { error, message, detail } = parsed;
  return [typeof error === "object" ? error?.message : error, message, detail].find(isText) ?? "";
}

function chunkOf(json: string, { error, choices }: Completion): Chunk {
  if (error) throw new Error(reasonIn(json) || "the server gave an error with no reason");
  const choice = choices?.[0];
  const { content, refusal } = choice?.delta ?? choice?.message ?? {};
  return {
    text: [content, refusal].find(isText),
    remark: REMARKS.get(choice?.finish_reason ?? ""),
  };
}

/** A reply from a server that does not stream. */
export function wholeReply(body: string): Chunk {
  const completion = parse(body);
  if (completion?.choices ?? completion?.error) return chunkOf(body, completion);
  throw new Error("the answer is not a chat completion; check --url");
}

/** Throws if the stream ends before the server has said that the reply is done. */
export async function* streamedReply(texts: AsyncIterable<string>): AsyncGenerator<Chunk> {
  let isFinished = false;
  let isGarbled = false;
  for await (const data of eventsIn(texts)) {
    if (data === "") continue;
    // Half an event at the very end is only a cut stream.
    if (isGarbled) throw new Error("an event of the reply is not JSON");
    if (data === "[DONE]") return;
    const completion = parse(data);
    isGarbled = completion === undefined;
    isFinished ||= !!completion?.choices?.[0]?.finish_reason;
    if (completion) yield chunkOf(data, completion);
  }
  if (!isFinished) throw new Error("the reply was cut off");
}
