import http, { type IncomingMessage } from "node:http";
import https from "node:https";
import { explain } from "../explain.js";
import { oneLine } from "../format.js";
import { readBody, reasonIn, streamedReply, wholeReply } from "./completions.js";
import type { Chunk, Message, Responder } from "./responder.js";

export const KEY_VARIABLE = "OPENAI_API_KEY";

export interface ServerOptions {
  /** Of /chat/completions itself. */
  readonly url: URL;
  readonly model: string;
  readonly key?: string;
  /** The system prompt. */
  readonly system?: string;
  /** How long the server may stay silent. */
  readonly timeoutSeconds: number;
}

const MAX_PROBLEM_LENGTH = 400;
const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/;

/** An OpenAI-compatible server. Redirects are not followed, so the key goes to no other. */
export class Server implements Responder {
  readonly name: string;
  readonly greeting: string;

  constructor(private readonly options: ServerOptions) {
    const { url, model, key } = options;
    const isExposed = key && url.protocol === "http:" && !LOOPBACK.test(url.hostname);
    this.name = oneLine(model);
    this.greeting = `Messages go to ${url.host}.`;
    if (isExposed) this.greeting += ` So does ${KEY_VARIABLE}, unencrypted.`;
  }

  async *reply(messages: readonly Message[], signal?: AbortSignal): AsyncGenerator<Chunk> {
    const { timeoutSeconds } = this.options;
    const ending = new AbortController();
    const timer = setTimeout(() => ending.abort(), 1000 * timeoutSeconds);
    let response: IncomingMessage | undefined;
    try {
      response = await this.post(messages, AbortSignal.any([ending.signal, signal ?? []].flat()));
      const texts = heard(response, () => timer.refresh());
      if (response.statusCode !== 200) throw this.refusal(response, await readBody(texts));
      const isWhole = /^(application\/json|text\/html)/.test(
        response.headers["content-type"] ?? "",
      );
      if (isWhole) yield wholeReply(await readBody(texts));
      else yield* streamedReply(texts);
    } catch (error) {
      if (ending.signal.aborted)
        throw this.problem(`silent for ${timeoutSeconds} s; see --timeout`);
      const isCut = (error as NodeJS.ErrnoException).code === "ECONNRESET";
      const cut = response ? "the reply was cut off" : "the connection was closed";
      throw this.problem(isCut ? cut : explain((error as AggregateError).errors?.[0] ?? error));
    } finally {
      clearTimeout(timer);
      response?.destroy();
    }
  }

  private post(messages: readonly Message[], signal: AbortSignal): Promise<IncomingMessage> {
    const { url, model, key, system } = this.options;
    const all = system ? [{ role: "system", content: system }, ...messages] : messages;
    const headers = {
      "content-type": "application/json",
      accept: "text/event-stream",
      ...(key && { authorization: `Bearer ${key}` }),
    };
    const { request } = url.protocol === "https:" ? https : http;
    return new Promise((resolve, reject) => {
      // A connection that is kept between messages may have been dropped while the user typed.
      request(url, { method: "POST", headers, signal, agent: false }, resolve)
        .on("error", reject)
        .end(JSON.stringify({ model, messages: all, stream: true }));
    });
  }

  private refusal({ statusCode, statusMessage, headers }: IncomingMessage, body: string): Error {
    const { location, "retry-after": wait = "" } = headers;
    const advice = [
      statusCode === 401 && `${this.options.key ? "check" : "set"} ${KEY_VARIABLE}`,
      statusCode === 404 && "check --url and --model",
      location && `it has moved to ${location}`,
      /^\d+$/.test(wait) && `try again in ${wait} s`,
    ].find(Boolean);
    const status = `${statusCode} ${statusMessage}`.trim() + (advice ? ` (${advice})` : "");
    return new Error([status, reasonIn(body)].filter(Boolean).join(": "));
  }

  /** One line, without the key: some servers quote a key that they refuse. */
  private problem(reason: string): Error {
    const { url, key } = this.options;
    const line = oneLine((key ? reason.replaceAll(key, "[key]") : reason).replace(/\s+/g, " "));
    const short =
      line.length > MAX_PROBLEM_LENGTH ? `${line.slice(0, MAX_PROBLEM_LENGTH)}...` : line;
    return new Error(`${url.host}: ${short}`);
  }
}

async function* heard(response: IncomingMessage, onText: () => void): AsyncGenerator<string> {
  for await (const text of response.setEncoding("utf8")) {
    onText();
    yield text;
  }
}
