import type { ReactNode } from "react";
import { Pad, Text } from "react-curses";
import { Dialog, useTheme } from "react-curses/widgets";
import { formatSize } from "../format.js";
import { formatDuration } from "./columns.js";
import type { Process } from "./process.js";

interface DetailsProps {
  process: Process;
  onClose: () => void;
}

/** One process, with the whole of the command that the table cuts short. */
export function Details({ process, onClose }: DetailsProps): ReactNode {
  const { muted } = useTheme();
  const { pid, parent, user, state, time, memory, command } = process;
  return (
    <Dialog
      title={`Process ${pid}`}
      width="90%"
      onClose={onClose}
      onKey={(input, key) => {
        if (input === "q" || key.return) onClose();
        return true;
      }}
      closeOnClickOutside
    >
      <Pad autoFocus contentWidth="100%">
        <Text>{command}</Text>
        <Text marginTop={1} {...muted}>
          User {user}, parent {parent}, state {state}, memory {formatSize(memory)}, CPU time{" "}
          {formatDuration(time)}
        </Text>
      </Pad>
    </Dialog>
  );
}
