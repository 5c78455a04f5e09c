import { type ReactNode, useLayoutEffect, useState, useSyncExternalStore } from "react";
import {
  Column,
  FullScreen,
  flushSync,
  HLine,
  Text,
  useApp,
  useClipboard,
  useKeys,
} from "react-curses";
import { useTheme } from "react-curses/widgets";
import { oneLine } from "../format.js";
import { UsageError } from "../usage-error.js";
import { isCommand, isCommandName, runCommand } from "./commands.js";
import { Composer } from "./composer.js";
import type { Conversation, Question } from "./conversation.js";
import { ExchangeView, INDENT, Note, Printed } from "./exchange-view.js";
import { Footer } from "./footer.js";
import { HELP } from "./help.js";
import type { Pastes } from "./pastes.js";
import { Transcript } from "./transcript.js";

/** What a command has to say. It shows above the prompt until the next message or Esc. */
interface Notice {
  readonly text: string;
  readonly isError?: boolean;
}

interface ChatProps {
  conversation: Conversation;
  pastes: Pastes;
}

/** A chat below the shell's prompt. What is finished goes to the terminal's own scrollback. */
export function Chat({ conversation, pastes }: ChatProps): ReactNode {
  const { exit, print } = useApp();
  const { copy } = useClipboard();
  const { muted } = useTheme();
  const { exchanges, waiting } = useSyncExternalStore(
    conversation.subscribe,
    () => conversation.state,
  );
  const [draft, setDraft] = useState("");
  const [notice, setNotice] = useState<Notice>();
  const [view, setView] = useState<"prompt" | "transcript" | "none">("prompt");
  const { name, greeting } = conversation.responder;
  const streaming = exchanges.findLast(({ state }) => state === "streaming");

  useLayoutEffect(() => {
    conversation.onUnanswered = (questions: readonly Question[]) =>
      setDraft((old) => [...questions.map(({ typed }) => typed), old].filter(Boolean).join("\n"));
  }, [conversation]);

  const quit = (): void => {
    // The last frame stays on the terminal, and a dead prompt has no place there.
    flushSync(() => {
      conversation.cancel();
      setView("none");
    });
    exit();
  };
  const showTranscript = (): void => setView("transcript");
  const startAfresh = (): void => {
    // A reply that this cancels must be printed first.
    flushSync(() => conversation.forget());
    print(
      <Text marginBottom={1} {...muted}>
        A new conversation starts here.
      </Text>,
    );
  };
  const chat = { conversation, help: HELP, copy, showTranscript, startAfresh, quit };
  const submit = (typed: string): void => {
    setNotice(undefined);
    if (!isCommand(typed)) return void conversation.send({ typed, text: pastes.unfold(typed) });
    try {
      const text = runCommand(typed, chat);
      if (text !== undefined) setNotice({ text });
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      setNotice({ text: error.message, isError: true });
      setDraft(typed);
    }
  };
  useKeys([
    { keys: "escape", run: () => (streaming ? conversation.cancel() : setNotice(undefined)) },
    { keys: "ctrl+o", run: showTranscript },
    { keys: "ctrl+c", run: quit },
    { keys: "ctrl+d", run: () => draft === "" && quit() },
  ]);

  return (
    <>
      <Printed>
        <Text marginBottom={1}>
          <Text bold>Chat with {name}.</Text> <Text {...muted}>{greeting}</Text>
        </Text>
      </Printed>
      {exchanges.map((exchange, index) => (
        <ExchangeView key={index} exchange={exchange} />
      ))}
      {view !== "none" && (
        <Column marginTop={streaming?.reply ? 1 : 0}>
          {waiting.map(({ typed }, index) => (
            <Text key={index} paddingLeft={INDENT} wrap="truncate" {...muted}>
              Next: {oneLine(typed.replaceAll("\n", " "))}
            </Text>
          ))}
          {notice && <Note isError={notice.isError}>{notice.text}</Note>}
          <HLine {...muted} />
          <Composer
            placeholder={`Ask ${name}`}
            onChange={setDraft}
            onSubmit={submit}
            {...{ draft, pastes }}
          />
          <HLine {...muted} />
          <Footer streaming={streaming} isCompleting={isCommandName(draft)} />
        </Column>
      )}
      {view === "transcript" && (
        <FullScreen>
          <Transcript exchanges={exchanges} onClose={() => setView("prompt")} onQuit={quit} />
        </FullScreen>
      )}
    </>
  );
}
