// What a key costs in a long text. Prints one row of JSON for each case.
import { createRef, type ReactNode, useState } from "react";
import { type EditorHandle, TextArea } from "react-curses/widgets";
import { compare, lineAt, mount } from "./growth.js";
import { range } from "./scenes/content.js";

const TYPING = [..."some words \x7f\r"];
const MOVING = ["\x1b[B", "\x1b[C", "\x1b[A", "\x1b[D"];

/** Presses `keys`, round and round, in the middle of a controlled editor. */
async function press(keys: string[], count: number, suffix = ""): Promise<number> {
  const text = range(count)
    .map((index) => lineAt(index) + suffix)
    .join("\n");
  const editor = createRef<EditorHandle>();
  const App = (): ReactNode => {
    const [value, setValue] = useState(text);
    return <TextArea ref={editor} autoFocus flexGrow={1} value={value} onChange={setValue} />;
  };
  const app = mount(<App />);
  editor.current?.setSelection(text.indexOf("\n", text.length / 2) + 9);
  await new Promise(setImmediate);
  return app.time((step) => app.stdin.write(keys[step % keys.length]));
}

await compare([
  ["Type in a TextArea, ms", 50, 5000, (count) => press(TYPING, count)],
  ["The same among wide text, ms", 50, 5000, (count) => press(TYPING, count, " 日本語")],
  ["Move its caret, ms", 50, 5000, (count) => press(MOVING, count)],
]);
