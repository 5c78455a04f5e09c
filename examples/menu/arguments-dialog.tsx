import { type ReactNode, useState } from "react";
import { Text } from "react-curses";
import { Dialog, TextInput, useTheme } from "react-curses/widgets";
import type { Question } from "../catalogue.js";
import { splitWords } from "../split-words.js";

interface ArgumentsDialogProps {
  name: string;
  question: Question;
  onRun: (args: string[], line: string) => void;
  onClose: () => void;
}

/** Asks for the rest of an example's command line. */
export function ArgumentsDialog(props: ArgumentsDialogProps): ReactNode {
  const { name, question, onRun, onClose } = props;
  const { error, muted } = useTheme();
  const [line, setLine] = useState(question.suggestion);
  const args = splitWords(line);
  return (
    <Dialog title={`react-curses ${name}`} onClose={onClose} width={60}>
      <Text wrap="truncate">{question.text}</Text>
      <TextInput
        value={line}
        onChange={setLine}
        onSubmit={() => args && onRun(args, line)}
        autoFocus
      />
      <Text {...(args ? muted : { color: error })} wrap="truncate">
        {args ? "Enter runs it, --help explains it, Esc goes back" : "A quote is still open"}
      </Text>
    </Dialog>
  );
}
