/** A message as an OpenAI-compatible server takes it. */
export interface Message {
  readonly role: "system" | "user" | "assistant";
  readonly content: string;
}

/** What arrives of a reply. With neither field, it says only that the reply is still alive. */
export interface Chunk {
  readonly text?: string;
  /** A remark on the whole reply, such as that it hit a limit. */
  readonly remark?: string;
}

/** What answers in a chat: a server, or the manual. */
export interface Responder {
  readonly name: string;
  /** Shown when the chat starts. */
  readonly greeting: string;
  /** Throws an error whose message is one line for the user. */
  reply(messages: readonly Message[], signal?: AbortSignal): AsyncIterable<Chunk>;
}
