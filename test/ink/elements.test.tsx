import { readFileSync } from "node:fs";
import { type ReactNode, useLayoutEffect, useRef, useState } from "react";
import { Box as OurBox, Text as OurText, renderToString } from "react-curses";
import { expect, test, vi } from "vitest";
import { type Ink, ink, ours } from "./both.js";
import { mount, onBoth } from "./terminal.js";

test("it exports what Ink does, types included", () => {
  expect(Object.keys(ours).sort()).toEqual(Object.keys(ink).sort());
  expect([ours.kittyFlags, ours.kittyModifiers]).toEqual([ink.kittyFlags, ink.kittyModifiers]);
  const types = readFileSync("node_modules/ink/build/index.d.ts", "utf8")
    .match(/(?<=export type \{)[^}]*/g)
    ?.flatMap((list) => list.match(/\w+(?= *(,|$))/g) ?? []);
  expect(readFileSync("test/exports/ink.txt", "utf8").match(/(?<=^type )\w+/gm)).toEqual(
    types?.sort(),
  );
});

const CASES: Record<string, (api: Ink) => ReactNode> = {
  "every style at once": ({ Text }) => (
    <Text color="red" backgroundColor="#369" bold dimColor italic underline strikethrough inverse>
      a
    </Text>
  ),
  "nested styles": ({ Text }) => (
    <Text color="red" bold>
      a
      <Text dimColor color="green">
        b
      </Text>
      c{"\x1b[22md"}
    </Text>
  ),
  "a link, other sequences and controls": ({ Text }) => (
    <Text>{"\x1b]8;;https://a.example\x07a\x1b]8;;\x07\x1b[2Jb\x07\rc\x1b]0;t\x07\x1b"}</Text>
  ),
  "empty texts": ({ Text }) => [
    <Text key="a">{""}</Text>,
    <Text key="b" />,
    <Text key="c">c</Text>,
  ],
  "a title on a border": ({ Box, Text }) => (
    <Box borderStyle="round" borderTopColor="red" flexDirection="column">
      <Box marginTop={-1}>
        <Text>title</Text>
      </Box>
      <Text>body</Text>
    </Box>
  ),
  "static items": ({ Static, Text }) => (
    <>
      <Static items={["a", "b"]} style={{ margin: 1 }}>
        {(item, index) => <Text key={item}>{item + index}</Text>}
      </Static>
      <Text>z</Text>
    </>
  ),
  "centred lines that wrap": ({ Box, Text }) => (
    <Box>
      <Box flexWrap="wrap" alignContent="center">
        <Text>first line, full</Text>
        <Text>second</Text>
      </Box>
    </Box>
  ),
  "a margin in a column that wraps": ({ Box, Text }) => (
    <Box flexDirection="column" flexWrap="wrap">
      <Box marginBottom={1} borderStyle="single">
        <Text>a</Text>
      </Box>
    </Box>
  ),
  "a cut through a wide character": ({ Box, Text }) => (
    <Box width={8}>
      <Text wrap="truncate-middle">日本語 한글</Text>
    </Box>
  ),
  "a transform of a clipped row": ({ Box, Text, Transform }) => (
    <Box overflow="hidden" width={4}>
      <Box marginLeft={-2} width={9} flexShrink={0}>
        <Transform transform={(line) => `[${line}]`}>
          <Text color="red">12345678</Text>
        </Transform>
      </Box>
    </Box>
  ),
  "a transform of wrapped rows": ({ Text, Transform }) => (
    <Transform transform={(line, index) => `${index}<${line}>`}>
      <Text color="red">several words that have to be wrapped</Text>
    </Transform>
  ),
};

test.for(Object.entries(CASES))("%s: the very same string", async ([, make]) => {
  const [here, there] = await onBoth((api) => api.renderToString(make(api), { columns: 20 }));
  expect(here).toBe(there);
});

const ODD_PROPS = [
  ...["10", "auto", -3, Number.NaN, null].map((width) => ({ width })),
  ...[{ padding: "1" }, { padding: -1 }, { padding: 0.5 }, { margin: "auto" }, { gap: "1" }],
  ...[{ flexDirection: "x" }, { display: "block" }, { borderTop: 0 }, { borderColor: "nope" }],
];

test.for(ODD_PROPS)("%o is taken as Ink takes it", async (props) => {
  const [here, there] = await onBoth(({ Box, Text, renderToString }) =>
    renderToString(
      <Box>
        <Box borderStyle="classic" {...(props as object)}>
          <Text>a</Text>
          <Text color="RED">b</Text>
        </Box>
      </Box>,
    ),
  );
  expect(here).toBe(there);
});

test("a string outside a text, and a box inside one, are errors", () => {
  const { Box, Text } = ours;
  expect(() => ours.renderToString(<Box>x</Box>)).toThrow(
    'Text string "x" must be rendered inside',
  );
  expect(() =>
    ours.renderToString(
      <Text>
        <Box />
      </Text>,
    ),
  ).toThrow("cannot take a <Box>");
});

test("boxes measure as in Ink, and metrics follow a resize", async () => {
  const [here, there] = await onBoth(async (api) => {
    const { Box, Text } = api;
    function Measured() {
      const ref = useRef(null);
      const metrics = api.useBoxMetrics(ref);
      const [first, setFirst] = useState({});
      useLayoutEffect(() => setFirst(api.measureElement(ref.current as never)), []);
      Object.assign(seen, { first, metrics });
      return (
        <Box padding={1} contentOffsetY={1} width={api.useWindowSize().columns}>
          <Box ref={ref} borderStyle="single" margin={1} width="50%">
            <Text>x</Text>
          </Box>
        </Box>
      );
    }
    const seen = {};
    const app = mount(api, <Measured />);
    await app.settle();
    app.stdout.columns = 22;
    app.stdout.emit("resize");
    await vi.waitUntil(() => seen.metrics.width !== seen.first.width, 60_000);
    await app.settle();
    return seen;
  });
  expect(here).toEqual(there);
  expect(here).toMatchObject({ first: { width: 19 }, metrics: { width: 10 } });
});

test("a screen reader is told labels, roles and states", async () => {
  const [here, there] = await onBoth((api) => {
    const { Box, Text } = api;
    const Mode = () => <Text>{String(api.useIsScreenReaderEnabled())}</Text>;
    const node = (
      <Box flexDirection="column" borderStyle="round">
        <Box aria-role="checkbox" aria-state={{ checked: true }} aria-label="Milk">
          <Text>[x]</Text>
        </Box>
        <Text>
          a <Text aria-hidden>*</Text>
          <Text aria-label="half">50%</Text>
        </Text>
        <Box aria-hidden>
          <Text>art</Text>
        </Box>
        <Box aria-role="list" aria-label="empty">
          <Text>(none)</Text>
        </Box>
        <Text aria-label="busy" />
        <api.Transform accessibilityLabel="logo" transform={(line) => `<${line}>`}>
          ***
        </api.Transform>
        <Mode />
      </Box>
    );
    return mount(api, node, { isScreenReaderEnabled: true }).last();
  });
  expect(here).toBe(there);
});

test("Ink's elements and ours nest in each other", () => {
  const { Box, Text } = ours;
  const node = (
    <OurBox title="ours">
      <Box gap={1}>
        <Text>a</Text>
        <OurBox flexGrow={1}>
          <OurText>b</OurText>
        </OurBox>
      </Box>
    </OurBox>
  );
  expect(renderToString(node, { columns: 10 }).split("\n")).toEqual([
    "┌─ ours ─┐",
    "│a ┌────┐│",
    "│  │b   ││",
    "│  └────┘│",
    "└────────┘",
  ]);
});
