import { memo, type ReactNode, useEffectEvent, useLayoutEffect } from "react";
import { Column, type ContainerProps, Row, Text, useApp } from "react-curses";
import { Markdown } from "react-curses/content";
import { useTheme } from "react-curses/widgets";
import type { Exchange } from "./conversation.js";

/** Replies start in the same column as the text of a question. */
export const INDENT = 2;

export function QuestionLine({ children, ...props }: ContainerProps): ReactNode {
  const { accent, symbols } = useTheme();
  return (
    <Row {...props}>
      <Text bold color={accent} width={INDENT} flexShrink={0}>
        {symbols.pointer}
      </Text>
      {children}
    </Row>
  );
}

export function Note({ isError, children }: { isError?: boolean; children: string }): ReactNode {
  const { error, muted, symbols } = useTheme();
  return (
    <Row {...(isError ? { color: error } : muted)}>
      <Text width={INDENT} flexShrink={0}>
        {isError && symbols.cross}
      </Text>
      <Text>{children}</Text>
    </Row>
  );
}

/** What is to be said below a reply that has ended. */
export function outcomeOf({ state, note }: Exchange): ReactNode {
  const text = state === "cancelled" ? "Cancelled." : note;
  return text && <Note isError={state === "failed"}>{text}</Note>;
}

/** Shows nothing, and prints its children into the scrollback when it mounts. */
export function Printed({ children }: { children: ReactNode }): ReactNode {
  const { print } = useApp();
  const printChildren = useEffectEvent(() => print(children));
  useLayoutEffect(() => void printChildren(), []);
  return null;
}

/** Sends an exchange to the scrollback as it goes. Only the block that is growing stays in the frame. */
export const ExchangeView = memo(({ exchange }: { exchange: Exchange }): ReactNode => {
  const { print } = useApp();
  const { question, reply, state } = exchange;
  const outcome = outcomeOf(exchange);
  return (
    <>
      <Printed>
        <Column marginBottom={1}>
          <QuestionLine>
            <Text bold>{question.typed}</Text>
          </QuestionLine>
        </Column>
      </Printed>
      <Markdown
        paddingLeft={INDENT}
        isStreaming={state === "streaming"}
        onFinalBlocks={(blocks) => print(<Column paddingLeft={INDENT}>{blocks}</Column>)}
      >
        {reply}
      </Markdown>
      {state !== "streaming" && (
        <Printed>
          <Column marginTop={outcome && reply ? 1 : 0} marginBottom={1}>
            {outcome}
          </Column>
        </Printed>
      )}
    </>
  );
});
