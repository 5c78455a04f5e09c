import { type ReactNode, useSyncExternalStore } from "react";
import { Row, Text, useApp, useInput } from "react-curses";
import { KeyHints, useTheme } from "react-curses/widgets";
import type { AppServer } from "./server.js";

/** The server's own line, which stays below its log. */
export function Status({ server }: { server: AppServer }): ReactNode {
  const { exit } = useApp();
  const { success } = useTheme();
  const count = useSyncExternalStore(server.subscribe, () => server.userCount);
  useInput((input) => input === "q" && exit());
  return (
    <Row gap={2}>
      <Text bold color={success} flexShrink={0}>
        {count} {count === 1 ? "user" : "users"}
      </Text>
      <KeyHints flexGrow={1} hints={{ q: "quit" }} />
    </Row>
  );
}
