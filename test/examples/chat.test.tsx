import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { cleanup, render } from "react-curses/testing";
import { afterEach, expect, test } from "vitest";
import { Chat } from "../../examples/chat/chat.js";
import { Conversation } from "../../examples/chat/conversation.js";
import { Manual } from "../../examples/chat/manual.js";
import { PAGES } from "../../examples/chat/pages.js";
import { Pastes } from "../../examples/chat/pastes.js";
import { Server } from "../../examples/chat/server.js";
import { readSettings } from "../../examples/chat/settings.js";
import { numberedLines, scratchFolder } from "../support/scratch.js";
import { type Call, mockServer } from "./mock-server.js";

afterEach(cleanup);

async function open() {
  const mock = await mockServer();
  const conversation = new Conversation(new Server(readSettings(mock.args, {}).server));
  const app = render(<Chat conversation={conversation} pastes={new Pastes()} />, {
    inline: true,
    exitOnCtrlC: false,
    columns: 70,
  });
  const shows = (text: string | RegExp) => app.waitFor(text, { timeout: 60_000 });
  /** What lies between the last two rules. */
  const prompt = () =>
    app
      .lastFrame()
      .split(/^─{70}$/m)
      .at(-2)
      .trim()
      .replace(/^❯ /, "");
  const send = async (text: string) => {
    await app.type(`${text}\n`);
    return mock.nextCall();
  };
  const talk = async (question: string, reply: string) => {
    const call = await send(question);
    call.finish(reply);
    await shows(/Ctrl-C quit/);
    return call;
  };
  return { ...app, ...mock, shows, prompt, send, talk };
}

const said = ({ body }: Call) => body.messages.map(({ content }) => content);

test("a reply streams above a prompt that stays usable, and each row is left once", async () => {
  const app = await open();
  const call = await app.send("Tea?");
  call.say("# Yes\n\n- one\n- tw");
  await app.shows("• tw");
  await app.type("And");
  call.finish("o\n\nDone.");
  await app.shows("Ctrl-C quit");
  expect(app.prompt()).toBe("And");
  await app.press("ctrl+d");
  expect(said(await app.send("?"))).toEqual(["Tea?", "# Yes\n\n- one\n- two\n\nDone.", "And?"]);
  await app.press("ctrl+c");
  await app.waitUntilExit();
  expect(app.lastFrame().split("\n").slice(2)).toEqual([
    "❯ Tea?",
    "",
    "  Yes",
    "",
    "  • one",
    "  • two",
    "",
    "  Done.",
    "",
    "❯ And?",
    "",
    "  Cancelled.",
  ]);
});

test("Esc hangs up and keeps the reply so far; with none yet, the question comes back", async () => {
  const app = await open();
  const first = await app.send("One");
  first.say("Half a");
  await app.shows("Half a");
  await Promise.all([once(first.response, "close"), app.press("escape")]);
  await app.shows(/Half a\n\n {2}Cancelled/);
  expect(said(await app.send("Two"))).toEqual(["One", "Half a", "Two"]);
  await app.press("escape");
  expect(app.prompt()).toBe("Two");
});

test("a failure gives back the question, those that waited, and the draft", async () => {
  const app = await open();
  const call = await app.send("One");
  await app.type("Two\nThr");
  expect(app.lastFrame()).toContain("Next: Two");
  call.response.writeHead(500).end();
  await app.shows(`✗ ${app.host}: 500 Internal Server Error`);
  expect(app.prompt()).toBe("One\n  Two\n  Thr");
  expect(said(await app.send("ee"))).toEqual(["One\nTwo\nThree"]);
});

test("a message that is sent during a reply is asked after it", async () => {
  const app = await open();
  const call = await app.send("One");
  await app.type("Two\n");
  call.finish("1");
  expect(said(await app.nextCall())).toEqual(["One", "1", "Two"]);
});

test("the prompt grows, and Up and Down go through its rows, then the history, and back", async () => {
  const app = await open();
  await app.talk("old", "1");
  await app.press("a", "ctrl+j", "b", "up");
  expect(app.prompt()).toBe("a\n  b");
  await app.press("up", "up");
  expect(app.prompt()).toBe("old");
  await app.press("down");
  expect(app.prompt()).toBe("a\n  b");
});

test("a large paste is folded, deleted whole, sent whole and unfolded in the transcript", async () => {
  const app = await open();
  await app.paste(numberedLines(9));
  await app.press("backspace");
  await app.paste("See ");
  await app.paste(numberedLines(12));
  expect(app.prompt()).toBe("See [Paste 2: 12 lines]");
  expect(said(await app.talk("", "Seen"))).toEqual([`See ${numberedLines(12)}`]);
  expect(app.lastFrame()).not.toContain("line 12");
  await app.press("ctrl+o");
  expect(app.lastFrame()).toMatch(/line 12.*Seen.*Transcript/s);
});

test("a reply goes on in the transcript, and is in the chat once on the way back", async () => {
  const app = await open();
  const call = await app.send("Tea?");
  await app.press("d", "ctrl+o");
  call.finish("First.\n\nSecond.");
  await app.shows(/Second\..*Transcript/s);
  await app.press("q");
  await app.shows("Ctrl-C quit");
  expect(app.lastFrame().match(/First|Second|Transcript/g)).toEqual(["First", "Second"]);
  expect((await app.send("raft")).body.messages.at(-1).content).toBe("draft");
});

test("commands are completed, and copy, save, retry and clear", async () => {
  const app = await open();
  await app.talk("Tea?", "**Yes**");
  await app.type("/cop");
  await app.press("tab", "enter");
  expect(app.clipboard()).toBe("**Yes**");
  const path = join(scratchFolder(), "chat.md");
  await app.paste(`/save ${path}`);
  await app.press("enter", "up", "enter");
  expect(readFileSync(path, "utf8")).toBe("> Tea?\n\n**Yes**\n");
  expect(app.lastFrame()).toMatch(/already\s+exists/);
  await app.press("ctrl+u");
  expect(said(await app.talk("/retry", "No"))).toEqual(["Tea?"]);
  await app.type("/clear\n");
  expect(said(await app.send("/etc/hosts?"))).toEqual(["/etc/hosts?"]);
  expect(app.lastFrame()).toContain("No\n\nA new conversation starts here.\n\n❯ /etc");
});

test("an unknown command is not sent, and stays in the prompt", async () => {
  const app = await open();
  await app.type("/zap it\n");
  expect(app.lastFrame()).toContain("There is no /zap.");
  expect(app.prompt()).toBe("/zap it");
});

test("the manual answers with the section that fits best, and names the next", () => {
  const manual = new Manual({
    "a.md": "# Pads\n\nThey scroll.\n\n## Colours\n\nA pad has them.\n\n```sh\n# No heading\n```",
    "b.md": "# Lists\n\n## Scrolling\n\nBy `scrollTo`.",
  });
  expect(manual.answer("How do I scroll a list?")).toBe(
    "## Lists: Scrolling\n\nBy `scrollTo`.\n\n> From b.md. You could also ask for:\n> - Pads",
  );
  expect(manual.answer("color")).toMatch(/^## Pads: Colours.*# No heading/s);
  expect(manual.answer("what is the weather")).toMatch(
    /^The manual has nothing on that.*Pads; Lists\.$/s,
  );
});

const ourManual = new Manual(PAGES);

test.for([
  ["how do I test an app?", "Testing: Write a test"],
  ["how do I make a table?", "Lists, tables and trees: Table"],
  ["how do I handle keys?", "Events: Keys"],
  ["render markdown", "Markdown, code and diffs: Markdown"],
])("our own manual answers %j with the section on it", ([question, title]) => {
  expect(ourManual.answer(question).split("\n")[0]).toBe(`## ${title}`);
});
