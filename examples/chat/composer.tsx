import { type ReactNode, useRef } from "react";
import { type Key, matchKey } from "react-curses";
import { Autocomplete, type EditorHandle, TextArea } from "react-curses/widgets";
import { COMPLETIONS } from "./commands.js";
import { QuestionLine } from "./exchange-view.js";
import type { Pastes } from "./pastes.js";
import { useHistory } from "./use-history.js";

interface ComposerProps {
  draft: string;
  pastes: Pastes;
  placeholder: string;
  onChange: (draft: string) => void;
  onSubmit: (typed: string) => void;
}

/** The prompt: it grows, recalls what was sent, completes commands and folds large pastes. */
export function Composer({
  draft,
  pastes,
  placeholder,
  onChange,
  onSubmit,
}: ComposerProps): ReactNode {
  const editor = useRef<EditorHandle>(null);
  const history = useHistory();

  const recall = (by: -1 | 1): boolean => {
    const text = history.step(by, draft);
    if (text !== undefined) onChange(text);
    return true;
  };
  /** Half a label would stand for nothing, so it goes whole. */
  const deleteLabel = (offset: -1 | 0): boolean => {
    if (editor.current === null) return false;
    const { value, selection, setSelection, insert } = editor.current;
    const label = pastes.labelAt(value, selection.end + offset);
    if (label === undefined || selection.start !== selection.end) return false;
    setSelection(...label);
    insert("");
    return true;
  };
  const submit = (text: string): void => {
    const typed = text.trimEnd();
    if (typed === "") return;
    history.add(typed);
    onChange("");
    onSubmit(typed);
  };
  // Up and Down come here only from the first row and the last.
  const onUnusedKey = (_input: string, key: Key): boolean =>
    matchKey(key, ["up", "down"]) !== undefined && recall(key.upArrow ? -1 : 1);
  return (
    <QuestionLine onKey={onUnusedKey}>
      <Autocomplete options={COMPLETIONS} trigger="/" isAtStart>
        <TextArea
          autoFocus
          ref={editor}
          flexGrow={1}
          value={draft}
          placeholder={placeholder}
          maxRows={10}
          submitKeys={["enter"]}
          newlineKeys={["shift+enter", "alt+enter", "ctrl+j"]}
          onChange={onChange}
          onSubmit={submit}
          onPaste={(text) => pastes.fold(text)}
          onKey={(_input, key) => (key.backspace || key.delete) && deleteLabel(key.delete ? 0 : -1)}
        />
      </Autocomplete>
    </QuestionLine>
  );
}
