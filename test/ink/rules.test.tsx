// Why src/ink/layout exists: each tree shows one rule in which Ink's flexbox is not ours.
import type { ReactNode } from "react";
import * as engine from "react-curses";
import { expect, test } from "vitest";
import { type Ink, ink, ours } from "./both.js";

/** Our own elements, with Ink's defaults. */
const plain = {
  Box: (props: object) => (
    <engine.Box
      borderStyle="none"
      flexDirection="row"
      flexShrink={1}
      overflow="visible"
      {...props}
    />
  ),
  Text: engine.Text,
} as unknown as Ink;

const RULES: Record<string, (api: Ink) => ReactNode> = {
  "a text starts in the cell that its fraction lies in": ({ Box, Text }) => (
    <Box width={7}>
      <Box width="50%" />
      <Text>a</Text>
    </Box>
  ),
  "a box is rounded to the nearest cell": ({ Box, Text }) => (
    <Box width={6} justifyContent="center">
      <Box>
        <Text>a</Text>
      </Box>
    </Box>
  ),
  "what does not fit is still centred": ({ Box, Text }) => (
    <Box width={2} marginLeft={4} justifyContent="center">
      <Box flexShrink={0} width={6}>
        <Text>abcdef</Text>
      </Box>
    </Box>
  ),
  "items past a limit are taken out only once": ({ Box }) => (
    <Box>
      <Box flexGrow={1} maxWidth={7} borderStyle="classic" />
      <Box flexGrow={1} maxWidth={4} borderStyle="classic" />
      <Box flexGrow={1} borderStyle="classic" />
    </Box>
  ),
  "a percentage refers to the room, if the parent has no size": ({ Box }) => (
    <Box>
      <Box>
        <Box width="50%" borderStyle="classic" />
      </Box>
    </Box>
  ),
  "a limit in percent is a share of the container's container": ({ Box, Text }) => (
    <Box width={10}>
      <Box minWidth="30%" />
      <Text>a</Text>
    </Box>
  ),
  "a basis is ignored in a container with no limit": ({ Box, Text }) => (
    <Box flexDirection="column">
      <Box flexBasis={3} />
      <Text>a</Text>
    </Box>
  ),
  "texts shrink in a column": ({ Box, Text }) => (
    <Box flexDirection="column" height={2}>
      {[..."abcd"].map((letter) => (
        <Text key={letter}>{letter}</Text>
      ))}
    </Box>
  ),
  "a ratio sets a stretched item's height from its share": ({ Box }) => (
    <Box height={6}>
      <Box flexGrow={1} aspectRatio={10} borderStyle="classic" />
      <Box height={2} aspectRatio={1} flexGrow={1} borderStyle="classic" />
    </Box>
  ),
  "a line that wraps ignores the margin of an item at its start": ({ Box, Text }) => (
    <Box flexWrap="wrap" alignItems="flex-start">
      <Box marginTop={1}>
        <Text>a</Text>
      </Box>
    </Box>
  ),
  "an absolute box in a row does not wrap": ({ Box, Text }) => (
    <Box width={4} height={2}>
      <Box position="absolute">
        <Text>abc def</Text>
      </Box>
    </Box>
  ),
  "a wrapped text keeps its rows for a width that it took before": ({ Box, Text }) => (
    <Box width={5} borderStyle="classic">
      <Box flexShrink={0} borderStyle="classic">
        <Text>{"  日本語"}</Text>
      </Box>
    </Box>
  ),
  "a wrapped text keeps its size for an offer in the same cell": ({ Box, Text }) => (
    <Box width={9}>
      <Box alignItems="center">
        <Box>
          <Text>é</Text>
          <Text>internationalisation</Text>
        </Box>
      </Box>
    </Box>
  ),
};

/** Rules for props that our elements do not have. */
const EXTRAS: typeof RULES = {
  "baselines are level": ({ Box, Text }) => (
    <Box alignItems="baseline">
      <Text>{"a\nb"}</Text>
      <Box paddingBottom={1}>
        <Text>c</Text>
      </Box>
    </Box>
  ),
  "an absolute box looks past a static one, but wraps by it": ({ Box, Text }) => (
    <Box width={6} height={3} paddingLeft={2}>
      <Box position="static" flexDirection="column">
        <Box position="absolute" left={0}>
          <Text>abc def</Text>
        </Box>
      </Box>
    </Box>
  ),
  "an offset moves the content": ({ Box, Text }) => (
    <Box contentOffsetY={1} flexDirection="column" overflow="hidden">
      <Text>a</Text>
      <Text>b</Text>
    </Box>
  ),
};

const draw = (api: Ink, make: (api: Ink) => ReactNode) =>
  api.renderToString(make(api), { columns: 20 });

test.for(Object.entries(RULES))("%s", ([, make]) => {
  const expected = draw(ink, make);
  expect(draw(ours, make)).toBe(expected);
  expect(engine.renderToString(make(plain), { columns: 20 }).trimEnd()).not.toBe(
    expected.trimEnd(),
  );
});

test.for(Object.entries(EXTRAS))("%s", ([, make]) => {
  expect(draw(ours, make)).toBe(draw(ink, make));
});
