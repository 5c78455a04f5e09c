import { type ReactNode, useState } from "react";
import { Box, HLine, Text, useApp, useInput } from "react-curses";

const GREETINGS = ["Hello, world!", "¡Hola, mundo!", "Привет, мир!", "你好，世界！"];

export function Hello(): ReactNode {
  const [index, setIndex] = useState(0);
  const { exit } = useApp();
  useInput((input) => {
    if (input === " ") setIndex((index + 1) % GREETINGS.length);
    if (input === "q") exit();
  });
  return (
    <Box title="react-curses" borderStyle="round" margin="auto" width={30} maxWidth="100%">
      <Text bold color="green" textAlign="center">
        {GREETINGS[index]}
      </Text>
      <HLine />
      <Text textAlign="center">Space next, q quit</Text>
    </Box>
  );
}
