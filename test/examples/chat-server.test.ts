import { PassThrough, Readable } from "node:stream";
import { text as textOf } from "node:stream/consumers";
import { expect, test } from "vitest";
import { eventsIn } from "../../examples/chat/events.js";
import { printReply } from "../../examples/chat/print.js";
import { Server } from "../../examples/chat/server.js";
import { readSettings } from "../../examples/chat/settings.js";
import { UsageError } from "../../examples/usage-error.js";
import { type Call, eventOf, mockServer } from "./mock-server.js";

const KEY = "not-a-real-key";
const JSON_TYPE = { "content-type": "application/json" };

/** Sends "hi", as the command does into a pipe. */
async function ask(args: string[], env = {}) {
  const output = new PassThrough();
  const printed = textOf(output);
  const server = new Server(readSettings(args, env).server);
  const problem = await printReply(server, "hi", output).catch((error) => error.message);
  output.end();
  return { printed: await printed, problem };
}

test("a request has the model, the prompts and the key, and its reply is printed without controls", async () => {
  const mock = await mockServer();
  const result = ask([...mock.args, "--system", "Be brief"], { OPENAI_API_KEY: `${KEY}\n` });
  const call = await mock.nextCall();
  expect([call.path, call.headers.authorization]).toEqual([
    "/v1/chat/completions",
    `Bearer ${KEY}`,
  ]);
  expect(call.body).toEqual({
    model: "tea",
    stream: true,
    messages: [
      { role: "system", content: "Be brief" },
      { role: "user", content: "hi" },
    ],
  });
  call.say("Tea\x1b[2J ");
  call.finish("🍵");
  expect(await result).toEqual({ printed: "Tea^[[2J 🍵\n", problem: undefined });
});

const answer =
  (status: number, body: string, headers = {}) =>
  ({ response }: Call) =>
    response.writeHead(status, headers).end(body);

test.each<[string, (call: Call) => unknown, string, string?]>([
  [
    "a refused key",
    answer(401, `{"error":{"message":"Bad key ${KEY}"}}`, JSON_TYPE),
    "401 Unauthorized (check OPENAI_API_KEY): Bad key [key]",
  ],
  [
    "an unknown model",
    answer(404, '{"error":"no such\\nmodel"}', JSON_TYPE),
    "404 Not Found (check --url and --model): no such model",
  ],
  [
    "a rate limit",
    answer(429, "", { "retry-after": "20" }),
    "429 Too Many Requests (try again in 20 s)",
  ],
  ["a proxy's page", answer(502, "<html>Oops</html>"), "502 Bad Gateway"],
  [
    "a redirect",
    answer(307, "", { location: "/v2" }),
    "307 Temporary Redirect (it has moved to /v2)",
  ],
  [
    "a web page",
    answer(200, "<html>", { "content-type": "text/html" }),
    "the answer is not a chat completion; check --url",
  ],
  ["a hang-up", ({ response }) => response.destroy(), "the connection was closed"],
  [
    "a dropped connection",
    ({ response }) => response.write(eventOf("So"), () => response.socket.end()),
    "the reply was cut off",
    "So\n",
  ],
  ["half an event", answer(200, `${eventOf("So")}data: {"cho`), "the reply was cut off", "So\n"],
  [
    "an error in the stream",
    answer(200, `${eventOf("So")}data: {"error":{"message":"Overloaded"}}\n\n`),
    "Overloaded",
    "So\n",
  ],
  [
    "a garbled event",
    answer(200, `data: oops\n\n${eventOf("So", "stop")}`),
    "an event of the reply is not JSON",
  ],
])("%s gets one clear line", async (_name, act, reason, printed = "") => {
  const mock = await mockServer();
  const result = ask(mock.args, { OPENAI_API_KEY: KEY });
  act(await mock.nextCall());
  expect(await result).toEqual({ printed, problem: `${mock.host}: ${reason}` });
});

test("so do a server that stays silent, and one that has stopped", async () => {
  const mock = await mockServer();
  const { problem } = await ask([...mock.args, "--timeout", "0.05"]);
  expect(problem).toBe(`${mock.host}: silent for 0.05 s; see --timeout`);
  mock.close();
  expect((await ask(mock.args)).problem).toBe(`${mock.host}: connection refused`);
});

test.each([
  ["with no [DONE]", answer(200, eventOf("Tea", "stop"))],
  ["that is not streamed", answer(200, '{"choices":[{"message":{"content":"Tea"}}]}', JSON_TYPE)],
])("a reply %s is whole", async (_name, act) => {
  const mock = await mockServer();
  const result = ask(mock.args);
  const call = await mock.nextCall();
  act(call);
  expect(call.headers.authorization).toBeUndefined();
  expect(await result).toEqual({ printed: "Tea\n", problem: undefined });
});

test("events are the same wherever the stream is cut, and however its lines end", async () => {
  const stream = ": ping\r\n\r\ndata: a\r\ndata:b\r\n\r\nevent: x\rdata: c\r\rdata: d";
  for (let cut = 0; cut <= stream.length; cut++) {
    const events = Readable.from(
      eventsIn(Readable.from([stream.slice(0, cut), stream.slice(cut)])),
    );
    expect(await events.toArray(), `cut at ${cut}`).toEqual(["a\nb", "c", "d"]);
  }
});

test.each([
  ["http://localhost:1", "/v1/chat/completions"],
  ["http://localhost:1/api/v2/", "/api/v2/chat/completions"],
  ["http://localhost:1/x/chat/completions?v=2", "/x/chat/completions?v=2"],
])("--url %s means %s", (url, path) => {
  const { server } = readSettings(["--url", url, "--model", "tea"], {});
  expect(server.url.href).toBe(`http://localhost:1${path}`);
});

test("with no options there is no server, whatever the environment holds", () => {
  const env = { OPENAI_API_KEY: KEY, OPENAI_BASE_URL: "http://localhost:1" };
  expect(readSettings(["two", "words"], env)).toEqual({ message: "two words" });
});

test.each([
  ["--model tea", "a server needs both --url and --model"],
  ["--url localhost:1 --model tea", "--url needs an address such as http://localhost:11434/v1"],
  [
    "--url http://localhost:1 --model tea --timeout 0",
    "--timeout needs a number of seconds above 0, up to 86400",
  ],
])("%s is refused", (line, message) => {
  expect(() => readSettings(line.split(" "), {})).toThrow(new UsageError(message));
});
