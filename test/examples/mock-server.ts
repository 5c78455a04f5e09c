import { once } from "node:events";
import { createServer, type IncomingHttpHeaders, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { json } from "node:stream/consumers";
import { onTestFinished, vi } from "vitest";

export const eventOf = (content: string, reason: string | null = null) =>
  `data: ${JSON.stringify({ choices: [{ delta: { content }, finish_reason: reason }] })}\n\n`;

/** A request that waits for the test to answer it. */
export interface Call {
  path: string;
  headers: IncomingHttpHeaders;
  body: { model: string; stream: boolean; messages: { role: string; content: string }[] };
  response: ServerResponse;
  /** Streams some of the reply. */
  say(text: string): void;
  /** Streams the rest of it. */
  finish(text?: string): void;
}

/** An OpenAI-compatible server on loopback, which closes when the test ends. */
export async function mockServer() {
  const calls: Call[] = [];
  const server = createServer(async (request, response) => {
    response.setHeader("content-type", "text/event-stream");
    calls.push({
      path: request.url,
      headers: request.headers,
      body: (await json(request)) as Call["body"],
      response,
      say: (text) => response.write(eventOf(text)),
      finish: (text = "") => response.end(`${eventOf(text, "stop")}data: [DONE]\n\n`),
    });
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const close = () => server.close().closeAllConnections();
  onTestFinished(close);
  const host = `127.0.0.1:${(server.address() as AddressInfo).port}`;
  const nextCall = () => vi.waitUntil(() => calls.shift(), { timeout: 60_000, interval: 5 });
  return { host, args: ["--url", `http://${host}/v1`, "--model", "tea"], nextCall, close };
}
