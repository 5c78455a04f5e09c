// Copies each of its arguments at the first key, and exits.
import { render, Text, useApp, useClipboard, useInput } from "react-curses";

function Copier() {
  const { copy } = useClipboard();
  const { exit } = useApp();
  useInput(() => {
    for (const text of process.argv.slice(2)) copy(text);
    exit();
  });
  return <Text>ready</Text>;
}

render(<Copier />);
