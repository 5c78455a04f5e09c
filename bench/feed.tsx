// What a feed of Markdown messages costs as it gets longer. Prints one row of JSON for each case.
import { Fragment, type ReactNode, useState } from "react";
import { Pad } from "react-curses";
import { Markdown } from "react-curses/content";
import { Feed } from "react-curses/widgets";
import { collect, compare, cpuSince, lineAt, mount } from "./growth.js";
import { COLUMNS, range } from "./scenes/content.js";

const STEPS = 100;
const MOUNTS = 5;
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
  const controls = { show: (_items: Message[]): void => {} };
  const App = (): ReactNode => {
    const [{ items }, setState] = useState({ items: first });
    controls.show = (next) => setState({ items: next });
    return <Feed follow items={items} itemKey={({ id }) => id} renderItem={renderItem} />;
  };
  return { ...mount(<App />), controls };
}

/** A pad mounts and lays out every message. */
const mountPad = (items: Message[]) =>
  mount(
    <Pad follow flexGrow={1} contentWidth="100%">
      {items.map((item) => (
        <Fragment key={item.id}>{renderItem(item)}</Fragment>
      ))}
    </Pad>,
  );

const messages = (count: number): Message[] => range(count).map(messageAt);

function timeMount(count: number, show: typeof mountPad, rounds: number): number {
  const items = messages(count);
  collect();
  const before = process.cpuUsage();
  for (let round = 0; round < rounds; round++) show(items).unmount();
  return cpuSince(before) / rounds;
}

function append(count: number, copies: boolean): Promise<number> {
  let items = messages(count);
  const app = mountFeed(items);
  return app.time(() => {
    if (copies) items = items.slice();
    items.push(messageAt(items.length));
    app.controls.show(items);
  }, STEPS);
}

function scroll(key: string, count: number, steps: number): Promise<number> {
  const app = mountFeed(messages(count));
  return app.time(() => app.stdin.write(key), steps);
}

function changeWidth(count: number, show: typeof mountPad, steps: number): Promise<number> {
  const app = show(messages(count));
  return app.time((step) => app.setColumns(COLUMNS - 1 - (step % 40)), steps);
}

await compare([
  ["Mount a Feed of Markdown, ms", 1000, 100_000, (count) => timeMount(count, mountFeed, MOUNTS)],
  ["Append a message, ms", 1000, 100_000, (count) => append(count, false)],
  ["Append it to a copy of the array, ms", 1000, 100_000, (count) => append(count, true)],
  ["Scroll it a row, ms", 1000, 100_000, (count) => scroll(UP, count, 3 * STEPS)],
  ["Scroll it a page, ms", 1000, 100_000, (count) => scroll(PAGE_UP, count, 40)],
  ["Change its width, ms", 1000, 100_000, (count) => changeWidth(count, mountFeed, STEPS)],
  ["Mount them in a Pad instead, ms", 1000, 5000, (count) => timeMount(count, mountPad, 1)],
  ["Change the Pad's width, ms", 1000, 5000, (count) => changeWidth(count, mountPad, 3)],
]);
