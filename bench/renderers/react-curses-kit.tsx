import { createElement } from "react";
import { Box, type Color, Column, Pad, Row, Text, Window } from "react-curses";
import { POPUP } from "../scenes/content.js";
import type { Kit } from "../scenes/trees.js";

export const kit: Kit = {
  screen: (...children) => createElement(Column, { flexGrow: 1 }, ...children),
  band: (key, children) => (
    <Row key={key} flexGrow={1}>
      {children}
    </Row>
  ),
  panel: (key, children) => (
    <Box key={key} flexGrow={1} flexBasis={0}>
      {children}
    </Box>
  ),
  pane: (children) => <Column width="50%">{children}</Column>,
  row: (key, children) => <Row key={key}>{children}</Row>,
  text: (text, inverse) => <Text inverse={inverse}>{text}</Text>,
  cell: (key, text, color) => (
    <Text key={key} width={20} color={color as Color}>
      {text}
    </Text>
  ),
  popup: (x, children) => (
    <Window y={POPUP.y} x={x} height={POPUP.height} width={POPUP.width}>
      <Box flexGrow={1}>{children}</Box>
    </Window>
  ),
  pad: (scrollY, children) => (
    <Pad flexGrow={1} scrollY={scrollY}>
      {children}
    </Pad>
  ),
};
