import { Box, render, Text } from "react-curses";

render(
  <Box>
    <Text>hello</Text>
  </Box>,
);
