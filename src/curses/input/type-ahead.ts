import type { InputStream } from "../terminal/streams.js";
import type { Token } from "./decoder.js";
import { MAX_QUEUED_KEYS } from "./input-queue.js";

/** For each stream, what was typed there after one app had ended and before the next began. */
const typedAhead = new WeakMap<InputStream, Token[]>();

/** Keeps a key or a paste for the next app. A mouse report would mean nothing to it. */
export function keepTypedAhead(stream: InputStream | undefined, token: Token): void {
  const type = token.event?.type;
  if (stream === undefined || (type !== "key" && type !== "paste")) return;
  const tokens = typedAhead.get(stream) ?? [];
  if (tokens.length < MAX_QUEUED_KEYS) tokens.push(token);
  typedAhead.set(stream, tokens);
}

export function takeTypedAhead(stream: InputStream | undefined): Token[] {
  if (stream === undefined) return [];
  const tokens = typedAhead.get(stream) ?? [];
  typedAhead.delete(stream);
  return tokens;
}
