import { type ReactNode, useState } from "react";
import { Box, Column, HLine, Text, useApp, useInput, useWindowSize } from "react-curses";
import { KeyHints, List, useTheme } from "react-curses/widgets";
import type { Example } from "../catalogue.js";
import { ArgumentsDialog } from "./arguments-dialog.js";

/** What the menu exits with, unless the user quit. */
export interface Choice {
  readonly example: Example;
  readonly args: string[];
  /** The arguments as they were typed. */
  readonly line: string;
}

interface MenuProps {
  examples: readonly Example[];
  /** What ran last, and what was wrong with it. */
  last?: Choice;
  mistake?: string;
}

export function Menu({ examples, last, mistake }: MenuProps): ReactNode {
  const { exit } = useApp();
  const { accent, error, muted } = useTheme();
  const isRoomy = useWindowSize().rows >= examples.length + 8;
  const [index, setIndex] = useState(last ? examples.indexOf(last.example) : 0);
  const [isAsking, setAsking] = useState(false);
  const example = examples[index];
  const { question } = example;
  const isLast = example === last?.example;

  const run = (args: string[], line: string): void =>
    exit({ example, args, line } satisfies Choice);

  useInput((input, key) => {
    if (isAsking) return;
    if (input === "q" || key.escape) exit();
    if (input === "j") setIndex(Math.min(index + 1, examples.length - 1));
    if (input === "k") setIndex(Math.max(index - 1, 0));
  });

  return (
    <Column margin="auto" width={68} maxWidth="100%" maxHeight="100%">
      <Box title="react-curses" titleColor={accent} borderStyle="round" flexShrink={1}>
        {isRoomy && (
          <>
            <Text paddingX={1} wrap="truncate">
              Terminal apps in JSX, on a faithful curses core. Try one:
            </Text>
            <HLine />
          </>
        )}
        <List
          items={examples}
          value={index}
          onChange={setIndex}
          onSelect={() => (question ? setAsking(true) : run([], ""))}
          autoFocus
          renderItem={({ name, summary }) => (
            <Text paddingX={1} wrap="truncate">
              <Text bold>{name.padEnd(9)}</Text>
              {summary}
            </Text>
          )}
        />
        {isRoomy && (
          <>
            <HLine />
            <Text paddingX={1} wrap="truncate" {...muted}>
              $ react-curses {example.name}
            </Text>
          </>
        )}
      </Box>
      <KeyHints paddingX={2} hints={{ q: "quit", Enter: "run", "Up Down": "choose" }} />
      {isLast && mistake && (
        <Text paddingX={2} color={error} wrap={isRoomy ? "wrap" : "truncate-start"}>
          {mistake}
        </Text>
      )}
      {isAsking && question && (
        <ArgumentsDialog
          name={example.name}
          question={isLast ? { ...question, suggestion: last.line } : question}
          onRun={run}
          onClose={() => setAsking(false)}
        />
      )}
    </Column>
  );
}
