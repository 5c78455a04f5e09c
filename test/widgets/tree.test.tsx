import { useState } from "react";
import { render } from "react-curses/testing";
import { Tree, type TreeNode } from "react-curses/widgets";
import { expect, test, vi } from "vitest";
import { highlighted, rowsOf } from "./support.js";

const ITEMS: TreeNode[] = [
  { label: "src", children: [{ label: "lib", children: [{ label: "a.ts" }] }, { label: "b.ts" }] },
  { label: "README", value: "readme" },
];

test("Right opens and goes in, and Left closes and goes out", async () => {
  const onChange = vi.fn();
  const app = render(<Tree items={ITEMS} onChange={onChange} autoFocus />);
  expect(rowsOf(app)).toEqual(["▸ src", "  README"]);
  await app.press("right", "right", "right", "right", "right");
  expect(rowsOf(app)).toEqual(["▾ src", "  ▾ lib", "      a.ts", "    b.ts", "  README"]);
  await app.press("left", "left", "end");
  expect(rowsOf(app)).toEqual(["▾ src", "  ▸ lib", "    b.ts", "  README"]);
  expect(onChange.mock.calls.map(([value]) => value)).toEqual([
    "src/lib",
    "src/lib/a.ts",
    "src/lib",
    "readme",
  ]);
});

test("a click on the arrow opens, and Enter or a double click selects", async () => {
  const onSelect = vi.fn();
  const app = render(<Tree items={ITEMS} onSelect={onSelect} />);
  await app.click("▸");
  await app.press("enter");
  await app.doubleClick("b.ts");
  expect(onSelect.mock.calls.map(([, value]) => value)).toEqual(["src", "src/b.ts"]);
});

test("children can be loaded when their branch opens", async () => {
  function Lazy() {
    const [expanded, setExpanded] = useState<string[]>([]);
    const children = expanded.includes("root") ? [{ label: "loaded" }] : [];
    return (
      <Tree
        items={[{ label: "root", children }]}
        expanded={expanded}
        onExpandedChange={setExpanded}
        renderItem={({ label }, { depth }) => `${label} ${depth}`}
        autoFocus
      />
    );
  }
  const app = render(<Lazy />);
  await app.press("enter");
  expect(rowsOf(app)).toEqual(["▾ root 0", "    loaded 1"]);
});

test("the cursor passes namesakes, and stays put when its node goes", async () => {
  const nodes = (labels: string) => [...labels].map((label) => ({ label }));
  const app = render(<Tree items={nodes("aaabc")} autoFocus />);
  await app.press("down", "down", "down");
  expect(highlighted(app)).toEqual(["b"]);
  app.rerender(<Tree items={nodes("aaac")} autoFocus />);
  expect(highlighted(app)).toEqual(["c"]);
});

test("a node that holds itself opens one level at a time", () => {
  const loop = { label: "loop", value: "loop", children: [] as TreeNode[] };
  loop.children.push(loop);
  expect(rowsOf(render(<Tree items={[loop]} defaultExpanded={["loop"]} />))).toEqual([
    "▾ loop",
    "  ▸ loop",
  ]);
});
