import { expect, test } from "vitest";
import { compile } from "../../src/dev/modules/compile.js";
import { outline } from "../../src/dev/modules/outline.js";
import { planSwap } from "../../src/dev/modules/plan.js";

const outlineOf = (source: string) => outline(compile("/nowhere/file.tsx", source).code);

/** Turns OLD into NEW in `files`. Gives, for each file that runs again, the names that it keeps. */
function plan(files: Record<string, string>) {
  const imports = (source: string) =>
    new Map([...source.matchAll(/"\.\/(\w+)"/g)].map(([, name]) => [`./${name}`, name]));
  const subjects = Object.entries(files).map(([name, source]) => [
    name,
    {
      before: () => outlineOf(source),
      after: source.includes("OLD") ? outlineOf(source.replaceAll("OLD", "NEW")) : undefined,
      imports: imports(source),
    },
  ]);
  const revisions = planSwap(new Map(subjects));
  if (revisions === undefined) return "restart";
  return Object.fromEntries(
    [...revisions].map(([name, { kept }]) => [name, kept.flatMap(({ names }) => names).join(" ")]),
  );
}

const MAIN = 'import { App } from "./app"; render(<App />);';

test.for([
  "export function App() { useState(); return <b>OLD</b> }",
  "export const App = memo(forwardRef(() => { useState(); return <b>OLD</b> }));",
  "export class App extends React.Component { render() { return <b>OLD</b> } }",
  "const Inner = () => <b>OLD</b>; Inner.displayName = 'x'; export { Inner as App };",
  "export const App = () => <b>{word}</b>; const word = 'OLD';",
])("a component absorbs the edit: %s", (app) => {
  expect(plan({ main: MAIN, app })).toEqual({ app: "" });
});

test("what the edit does not touch keeps its value", () => {
  const app = `export const Theme = createContext(); enum Size { Big } class Store {}
    const Page = lazy(() => load()); const limit = "OLD", twice = limit + limit;
    let nextId = 0; const ids = { next: () => nextId++ };
    export const App = () => <Theme><Page /></Theme>;`;
  expect(plan({ main: MAIN, app })).toEqual({ app: "Theme Size Store Page nextId" });
});

test("only those who import a changed name run again, also in a cycle", () => {
  const files = {
    main: 'import { App } from "./app"; import { same } from "./all"; render(<App />, same);',
    app: 'import { b } from "./all"; export const App = () => b();',
    all: 'export * from "./a"; export { b } from "./b";',
    a: 'import { b } from "./b"; export const same = 1; export const a = () => b("OLD");',
    b: 'import { a } from "./a"; export const b = () => a();',
    other: 'import { same } from "./a"; export const other = same;',
  };
  expect(plan(files)).toEqual({ a: "same", all: "", b: "", app: "" });
});

test.for<[string, Record<string, string>]>([
  ["a statement that acts", { main: "render(<b>OLD</b>);" }],
  ["a render whose result is kept", { main: "const app = render(<b>OLD</b>);" }],
  ["what is awaited", { main: 'const data = await read("OLD");' }],
  ["what an action rests on", { main: 'const a = "OLD"; const start = () => render(a); start();' }],
  ["a bare import", { main: 'import "OLD";' }],
  ["a namespace", { main: 'import * as all from "./a"; run(all);', a: 'export const a = "OLD";' }],
  [
    "an unnamed component",
    { main: 'import A from "./a"; render(<A />);', a: 'export default () => "OLD";' },
  ],
  ["a late import", { main: 'const load = () => import("./a");', a: 'export const a = "OLD";' }],
  [
    "a variable that an action shares",
    { main: 'let n = 0; setInterval(() => n++); const A = () => "OLD" + n;' },
  ],
])("it takes a restart to edit %s", ([, files]) => {
  expect(plan(files)).toBe("restart");
});

test("a component that is imported late is swapped", () => {
  const main = 'const Page = lazy(() => import("./page")); render(<Page />);';
  expect(plan({ main, page: 'export default function Page() { return "OLD" }' })).toEqual({
    page: "",
  });
});
