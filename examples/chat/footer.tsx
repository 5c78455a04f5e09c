import { type ReactNode, useEffect, useState } from "react";
import { Row, Text, useCapabilities } from "react-curses";
import { KeyHints, Spinner, useTheme } from "react-curses/widgets";
import type { Exchange } from "./conversation.js";
import { INDENT } from "./exchange-view.js";

/** After this many seconds of silence, the server is said to be slow. */
const SLOW = 3;

/** What a reply that is still coming is doing. */
function Progress({ exchange }: { exchange: Exchange }): ReactNode {
  const { warning } = useTheme();
  const [now, setNow] = useState(Date.now);
  useEffect(() => {
    const timer = setInterval(() => setNow(Date.now()), 500);
    return () => clearInterval(timer);
  }, []);
  const silence = Math.floor((now - exchange.heardAt) / 1000);
  return (
    <Text wrap="truncate">
      <Spinner />{" "}
      {silence >= SLOW ? (
        <Text color={warning}>Nothing from the server for {silence} s</Text>
      ) : exchange.reply === "" ? (
        "Thinking"
      ) : (
        "Writing"
      )}
    </Text>
  );
}

interface FooterProps {
  streaming: Exchange | undefined;
  /** The list of commands may lie over the row, and would leave half a hint showing. */
  isCompleting: boolean;
}

/** The row below the prompt. */
export function Footer({ streaming, isCompleting }: FooterProps): ReactNode {
  const newline = useCapabilities().hasKeyModifiers ? "Shift-Enter" : "Ctrl-J";
  const hints: Record<string, string> = streaming
    ? { Esc: "stop", "Ctrl-O": "transcript" }
    : { "Ctrl-C": "quit", "/": "commands", [newline]: "new line", "Ctrl-O": "transcript" };
  return (
    <Row height={1} paddingLeft={INDENT} columnGap={2}>
      {streaming && <Progress exchange={streaming} />}
      {!isCompleting && <KeyHints flexGrow={1} flexBasis={0} minWidth={8} hints={hints} />}
    </Row>
  );
}
