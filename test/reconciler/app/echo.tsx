import { useState } from "react";
import { Text, useInput } from "react-curses";

/** Shows what has been typed. Each key has to see the state that the one before left. */
export function Echo({ color }: { color?: "#336699" }) {
  const [text, setText] = useState("");
  useInput((input) => {
    if (input === "!") throw new Error("It broke");
    setText(text + input);
  });
  return <Text color={color}>{`>${text}`}</Text>;
}
