import { Box, render, Text, useWindowSize } from "react-curses";
import { TextInput } from "react-curses/widgets";

function Prompt() {
  const { columns } = useWindowSize();
  return (
    <>
      <Text>reply</Text>
      <Box title="ASK">
        <TextInput autoFocus />
      </Box>
      <Text>{columns} columns</Text>
    </>
  );
}

render(<Prompt />, { inline: true });
