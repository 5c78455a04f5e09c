import { Box, render, Text } from "ink";

render(
  <Box borderStyle="single">
    <Text>hello</Text>
  </Box>,
);
