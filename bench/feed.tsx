// What a feed of Markdown messages costs as it gets longer. Prints one row of JSON for each case.
import { type ReactNode, useState } from "react";
import { Markdown } from "react-curses/content";
import { Feed } from "react-curses/widgets";
import { collect, compare, cpuSince, lineAt, mount } from "./growth.js";
import { COLUMNS, range } from "./scenes/content.js";

const STEPS = 200;
const MOUNTS = 10;
const UP = "\x1b[A";
const PAGE_UP = "\x1b[5~";

interface Message {
  readonly id: number;
  readonly text: string;
}

const BODIES = [
  (id: number) => `${lineAt(id)} ${lineAt(id + 1)}, see [the notes](https://example.com/${id}).`,
  (id: number) => `- ${lineAt(id)}\n- *${lineAt(id + 1)}*`,
  (id: number) => `\`\`\`js\nconst answer = compute(${id}, "text");\nreport(answer);\n\`\`\``,
];
const messageAt = (id: number): Message => ({
  id,
  text: `**Message ${id}**\n\n${BODIES[id % BODIES.length](id)}`,
});
const renderItem = ({ text }: Message): ReactNode => <Markdown marginBottom={1}>{text}</Markdown>;

function mountFeed(first: Message[]) {
  const controls = { add: (_message: Message): void => {} };
  const App = (): ReactNode => {
    const [items, setItems] = useState(first);
    controls.add = (message) => setItems(items.concat(message));
    return <Feed follow items={items} itemKey={({ id }) => id} renderItem={renderItem} />;
  };
  return { ...mount(<App />), controls };
}

const messages = (count: number): Message[] => range(count).map(messageAt);

function timeMount(count: number): number {
  const items = messages(count);
  collect();
  const before = process.cpuUsage();
  for (let round = 0; round < MOUNTS; round++) mountFeed(items).unmount();
  return cpuSince(before) / MOUNTS;
}

function append(count: number): Promise<number> {
  const app = mountFeed(messages(count));
  return app.time((step) => app.controls.add(messageAt(count + step)), STEPS);
}

function scroll(key: string, count: number, steps: number): Promise<number> {
  const app = mountFeed(messages(count));
  return app.time(() => app.stdin.write(key), steps);
}

function changeWidth(count: number): Promise<number> {
  const app = mountFeed(messages(count));
  return app.time((step) => app.setColumns(COLUMNS - 1 - (step % 40)), STEPS);
}

await compare([
  ["Mount a Feed of Markdown, ms", 1000, 100_000, timeMount],
  ["Append a message, ms", 1000, 100_000, append],
  ["Scroll it a row, ms", 1000, 100_000, (count) => scroll(UP, count, 3 * STEPS)],
  ["Scroll it a page, ms", 1000, 100_000, (count) => scroll(PAGE_UP, count, 40)],
  ["Change its width, ms", 1000, 100_000, changeWidth],
]);
