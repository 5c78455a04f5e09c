import manifest from "../../package.json" with { type: "json" };
import { LIBRARY_FOLDER } from "./library.js";

const APP = `import { useState } from "react";
import { Box, HLine, Text } from "react-curses";
import { KeyHints, List, TextInput } from "react-curses/widgets";

export function App() {
  const [notes, setNotes] = useState(["Edit app.tsx"]);
  const [draft, setDraft] = useState("");
  const add = () => {
    if (draft.trim() !== "") setNotes([...notes, draft.trim()]);
    setDraft("");
  };
  return (
    <Box title="Notes" flexGrow={1}>
      <TextInput autoFocus placeholder="A new note" value={draft} onChange={setDraft} onSubmit={add} />
      <HLine />
      <List flexGrow={1} items={notes} onSelect={(_note, index) => setNotes(notes.toSpliced(index, 1))} />
      <Text dim>{notes.length} in all</Text>
      <KeyHints hints={{ enter: "add or remove", tab: "switch", "ctrl+c": "quit" }} />
    </Box>
  );
}
`;

const MAIN = `import { render } from "react-curses";
import { App } from "./app.js";

await render(<App />).waitUntilExit();
`;

const TEST = `import assert from "node:assert/strict";
import { test } from "node:test";
import { render } from "react-curses/testing";
import { App } from "./app.js";

test("a note can be added, and another removed", async () => {
  const app = render(<App />);
  await app.type("Water the plants");
  await app.press("enter");
  assert.match(app.lastFrame(), /Edit app.tsx.*Water the plants.*2 in all/s);
  await app.press("tab", "enter");
  assert.doesNotMatch(app.lastFrame(), /Edit app.tsx/);
  app.unmount();
});
`;

const TSCONFIG = {
  compilerOptions: {
    jsx: "react-jsx",
    module: "nodenext",
    target: "es2023",
    types: ["node"],
    strict: true,
    noEmit: true,
  },
  exclude: ["vendor"],
};

const json = (value: object): string => `${JSON.stringify(value, null, 2)}\n`;

/** The files of a new app, by name. */
export function starterFiles(name: string): Record<string, string> {
  const versions = manifest.devDependencies;
  const tools = [
    "@types/node",
    "@types/react",
    "oxc-transform",
    "react-refresh",
    "tsx",
    "typescript",
  ] as const;
  return {
    "package.json": json({
      name,
      private: true,
      type: "module",
      scripts: {
        start: "tsx main.tsx",
        dev: "react-curses dev main.tsx",
        watch: "react-curses watch main.tsx",
        test: "tsx --test app.test.tsx",
      },
      dependencies: { react: versions.react, "react-curses": `file:${LIBRARY_FOLDER}` },
      devDependencies: Object.fromEntries(tools.map((tool) => [tool, versions[tool]])),
    }),
    "tsconfig.json": json(TSCONFIG),
    ".gitignore": "node_modules/\n",
    "app.tsx": APP,
    "main.tsx": MAIN,
    "app.test.tsx": TEST,
  };
}
