import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { develop } from "./project.js";

const [UP, DOWN, ESC, PAGE_UP, F8, F9] = [
  "\x1bOA",
  "\x1bOB",
  "\x1b",
  "\x1b[5~",
  "\x1b[19~",
  "\x1b[20~",
];

const MAIN = `import { render } from "react-curses";
import { App } from "./app.js";
await render(<App />, { inline: process.env.INLINE === "1" }).waitUntilExit();
`;

const FORM = `import { useState } from "react";
import { Column, Text } from "react-curses";
import { TextInput } from "react-curses/widgets";
function Field() {
  const [text, setText] = useState("");
  const label: string = "Name";
  return <Column><Text>{label}</Text><TextInput autoFocus value={text} onChange={setText} /></Column>;
}
export const App = () => <Field />;
`;

async function fillForm(env = {}) {
  const project = await develop({ "main.tsx": MAIN, "app.tsx": FORM }, env);
  await project.shell.waitFor("Name");
  project.shell.type("Ada");
  await project.shell.waitFor("Name\nAda");
  return project;
}

test("type into a field, edit its label and save: the label changes and the text stays", async () => {
  const { cwd, shell, edit, quit } = await fillForm({ NODE_ENV: "production" });
  edit("app.tsx", '"Name"', '"Title"');
  await shell.waitFor("Title\nAda");
  shell.type(" L");
  await shell.waitFor("Title\nAda L");
  // In place, and as Windows would.
  writeFileSync(
    join(cwd, "app.tsx"),
    `\uFEFF${FORM.replace("Name", "Who").replaceAll("\n", "\r\n")}`,
  );
  await shell.waitFor("Who\nAda L");
  await quit();
});

test("an app in one file keeps its focus, scroll position and context, and starts once", async () => {
  const { shell, edit, quit } = await develop({
    "main.tsx": `#!/usr/bin/env node
      import { createContext, memo, use } from "react";
      import { Column, Pad, render, Text, useFocus } from "react-curses";
      const Mark = createContext("*");
      const rows = Array.from({ length: 30 }, (_, index) => "row " + index);
      globalThis.starts = (globalThis.starts ?? 0) + 1;
      const Stop = memo(({ name, autoFocus }) => {
        const { isFocused } = useFocus({ autoFocus });
        return <Text>stop {name}{isFocused && use(Mark)}</Text>;
      });
      function App() {
        return (
          <Mark value="!">
            <Text>{globalThis.starts} {process.argv[2]} old</Text>
            <Stop name="a" autoFocus /><Stop name="b" />
            <Pad height={2}>{rows.map((row) => <Text key={row}>{row}</Text>)}</Pad>
          </Mark>
        );
      }
      const app = render(<App />);
      await app.waitUntilExit();`,
  });
  await shell.waitFor("stop a!");
  shell.type(`\t\t${DOWN}${DOWN}${DOWN}${UP}\t\t`);
  await shell.waitFor("stop b!\nrow 2");
  edit("main.tsx", "old", "new");
  await shell.waitFor("new");
  expect(shell.text).toBe("1 --word new\nstop a\nstop b!\nrow 2\nrow 3");
  edit("main.tsx", '"row "', '"line "');
  await shell.waitFor("stop b!\nline");
  await quit();
});

test("edits reach components through helpers, data and aliases, and the rest restart", async () => {
  const { shell, edit, save, quit } = await develop({
    "package.json": "{}",
    "tsconfig.json": '{ "compilerOptions": { "paths": { "@/*": ["./lib/*"] } } } // with a comment',
    "main.tsx": `import { render } from "react-curses";
      import { App } from "./app";
      import { title } from "@/index";
      render(<App title={title + require("./old.cjs")} />);`,
    "app.tsx": `import { useState } from "react";
      import { Text, useInput } from "react-curses";
      import { greet } from "./lib";
      export function App({ title }) {
        const [count, setCount] = useState(0);
        useInput(() => setCount(count + 1));
        return <Text>{title} {greet()} {count}</Text>;
      }`,
    "old.cjs": 'module.exports = ".";',
    "lib/index.ts": 'export * from "./words.js";',
    "lib/words.ts": `import data from "./data.json";
      export const title = "One";
      export const greet = () => "hello " + data.name;`,
    "lib/data.json": '{ "name": "you" }',
  });
  const count = async (text: string) => {
    await shell.waitFor(`${text} 0`);
    shell.type("x");
    await shell.waitFor(`${text} 1`);
  };
  await count("One. hello you");
  edit("lib/words.ts", "hello", "bye");
  await shell.waitFor("One. bye you 1");
  save("app.test.tsx", "not part of the app (");
  edit("lib/data.json", "you", "all");
  await shell.waitFor("One. bye all 1");
  edit("lib/words.ts", "One", "Two");
  await count("Two. bye all");
  edit("old.cjs", '"."', '":"');
  await count("Two: bye all");
  await quit();
});

test.for([{}, { INLINE: "1" }])("errors show until the next good save: %j", async (env) => {
  const { shell, edit, save, quit } = await fillForm(env);
  const isBack = (text: string) => text.endsWith("Name\nAda") && !text.includes("Error");
  edit("app.tsx", '"Name";', '"中文😀" +;');
  await shell.waitFor(/SyntaxError.*app\.tsx:6:33.*> 6 \| {3}const label/s);
  shell.type("unheard");
  save("app.tsx", FORM);
  await shell.waitFor(isBack);

  const importing = `${FORM.replace('"Name"', "name")}import { name } from "./name.js";`;
  save("app.tsx", importing);
  await shell.waitFor(/Cannot find module.*app\.tsx:10:/s);
  save("name.ts", "export const other = 1;");
  await shell.waitFor(/named 'name'.*app\.tsx:10:/s);
  save("name.ts", 'export const name = "Name";\nthrow new Error("on loading");');
  await shell.waitFor(/on loading.*name\.ts:2:/s);
  save("name.ts", 'export const name = "Name";');
  await shell.waitFor(isBack);

  edit("app.tsx", "= name;", "= text.no.such;");
  await shell.waitFor(/TypeError.*app\.tsx:6:.*Components.*Field app\.tsx:5.*App/s);
  edit("app.tsx", "text.no.such", '"Mended"');
  await shell.waitFor((text) => text.endsWith("Mended"));
  await quit();
  expect(shell.output).not.toContain("error boundary");
});

test("an app that cannot start shows why, and starts once it can", async () => {
  const { shell, save, quit } = await develop({ "main.tsx": MAIN, "app.tsx": "\nconst = 1;" });
  await shell.waitFor(/ctrl\+c quits.*SyntaxError.*app\.tsx:2:7/s);
  save("app.tsx", `${FORM}null.x;`);
  await shell.waitFor(/TypeError.*app\.tsx:10:/s);
  save("app.tsx", FORM);
  await shell.waitFor(/^Name$/);
  await quit();
});

const KEYS = `import { useState } from "react";
import { Text, useInput } from "react-curses";
export function App() {
  const [keys, setKeys] = useState("");
  useInput((input, key) => {
    if (input === "t") throw new Error("from a \\x1b[2Jhandler");
    if (input === "p") Promise.reject(new Error("from a promise"));
    if (input === "l") for (let line = 1; line <= 20; line++) console.warn("log %d.", line);
    if (input === "k") process.kill(process.ppid, "SIGTERM");
    if (input === "h") {
      process.getBuiltinModule("node:fs").writeSync(1, "hanging");
      for (;;);
    }
    setKeys(keys + key.name);
  });
  return <Text>keys: {keys}.</Text>;
}`;

test("an error in a handler or a promise shows, and Esc goes back to the app", async () => {
  const { shell, quit } = await develop({ "main.tsx": MAIN, "app.tsx": KEYS });
  await shell.waitFor("keys: .");
  shell.type("at");
  await shell.waitFor(/esc closes.*handler.*app\.tsx:6:/s);
  shell.type(ESC);
  await shell.waitFor(/^keys: a\.$/);
  shell.type("p");
  await shell.waitFor(/from a promise.*app\.tsx:7:/s);
  await quit();
});

test("one key shows the console, another each frame's cost, and the app hears neither", async () => {
  const { shell, quit } = await develop({ "main.tsx": MAIN, "app.tsx": KEYS });
  await shell.waitFor("keys: .");
  shell.type(F8);
  await shell.waitFor("Nothing has been logged");
  shell.type("l");
  await shell.waitFor(/keys: l\..*log 20\./s);
  shell.type(PAGE_UP);
  await shell.waitFor((text) => text.includes("log 12.") && !text.includes("log 20."));
  shell.type(F9);
  await shell.waitFor(/render +paint +send +total +bytes/);
  const lastFrame = () =>
    Number([...shell.text.matchAll(/│ +(\d+)(?: +\d+\.\d){4} +\d+ │/g)].at(-1)?.[1]);
  const first = lastFrame();
  // The panel's own frames do not count.
  for (const [index, key] of ["a", "b", "c"].entries()) {
    shell.type(key);
    await shell.waitFor(() => lastFrame() === first + index + 1);
  }
  shell.type(F9);
  await shell.waitFor(/^keys: labc\.$/);
  await quit();
});

test("a panel below an inline app scrolls nothing away when an error has gone", async () => {
  const { shell, edit, quit } = await fillForm({ INLINE: "1" });
  shell.type(F8);
  await shell.waitFor("Nothing has been logged");
  const before = shell.text;
  edit("app.tsx", '"Name";', '"Name" +;');
  await shell.waitFor(/SyntaxError.*Console/s);
  edit("app.tsx", " +;", ";");
  await shell.waitFor((text) => text === before);
  await quit();
});

test("the terminal is handed back after an app that hangs, and after a signal", async () => {
  const { shell, edit, expectHandedBack } = await develop({ "main.tsx": MAIN, "app.tsx": KEYS });
  await shell.waitFor("keys: .");
  shell.type("h");
  await shell.waitFor("hanging");
  edit("app.tsx", "keys: ", "again: ");
  await shell.waitFor("again: .");
  shell.type("k");
  await expectHandedBack(143);
});

test("an Ink app keeps its state, its focus and its Tab order, and outlives an error", async () => {
  const { cwd, shell, edit, quit } = await develop(
    {
      "main.tsx": `import { render, Text, useFocus } from "ink";
        import { Field } from "./field.js";
        function Last() {
          return <Text>last{useFocus().isFocused && "*"}</Text>;
        }
        render(<><Field autoFocus /><Field /><Last /></>);`,
      "field.js": `import { useState } from "react";
        import { Text, useFocus, useInput } from "ink";
        export function Field({ autoFocus }) {
          const { isFocused } = useFocus({ autoFocus });
          const [text, setText] = useState("");
          useInput((input) => setText(text + input), { isActive: isFocused });
          return <Text>old:{text}{isFocused && "*"}</Text>;
        }`,
    },
    { REACT_CURSES_DEV_KEYS: "ctrl+o ctrl+p" },
  );
  await shell.waitFor("old:*");
  shell.type("\t");
  await shell.waitFor("old:\nold:*");
  shell.type("hi");
  await shell.waitFor("old:hi*");
  edit("field.js", "old", "new");
  await shell.waitFor("new:\nnew:hi*\nlast");
  shell.type("\t\x10");
  await shell.waitFor(/new:hi\nlast\*\n.*Frames/);
  shell.type("\x10");
  const good = readFileSync(join(cwd, "field.js"), "utf8");
  edit("field.js", "{text}", "{text.no.such}");
  await shell.waitFor(/TypeError.*field\.js:7:.*Components.*Field/s);
  writeFileSync(join(cwd, "field.js"), good);
  await shell.waitFor(/new:\*\nnew:\nlast$/);
  await quit();
});
