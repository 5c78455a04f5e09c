import { type ReactNode, useMemo } from "react";
import { useKeys } from "react-curses";
import { useReading } from "../read/use-reading.js";
import { Viewer } from "../read/viewer.js";
import type { Exchange } from "./conversation.js";
import { transcriptOf } from "./transcript-blocks.js";

interface TranscriptProps {
  exchanges: readonly Exchange[];
  onClose: () => void;
  onQuit: () => void;
}

/** The whole conversation, with its pastes unfolded, in the viewer of `read`. */
export function Transcript({ exchanges, onClose, onQuit }: TranscriptProps): ReactNode {
  const { text, blocks } = useMemo(() => transcriptOf(exchanges), [exchanges]);
  const reading = useReading();
  useKeys([
    { keys: ["q", "ctrl+o"], title: "back to the chat", run: onClose },
    { keys: "ctrl+c", run: onQuit },
  ]);
  return (
    <Viewer
      follow
      title="Transcript"
      kind="markdown"
      note={blocks.length === 0 ? "empty" : undefined}
      hints={{ q: "back" }}
      onEscape={onClose}
      {...{ text, blocks, reading }}
    />
  );
}
