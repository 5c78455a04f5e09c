import { type AriaProps, splitClusters } from "../../reconciler/index.js";
import { oneLine } from "../shared/text.js";
import { type Draft, selectionOf } from "./draft.js";

/** A longer selection is told by its size. */
const LONGEST_SAID = 80;

interface EditorTraits {
  readonly placeholder: string | undefined;
  readonly isMultiline?: boolean;
  readonly isSecret?: boolean;
}

const masked = (text: string): string => "*".repeat(splitClusters(text).length);

/** An editor's aria props. A secret never leaves the widget. */
export function describeEditor(draft: Draft, traits: EditorTraits): AriaProps {
  const { placeholder, isMultiline, isSecret } = traits;
  const { value } = draft.text;
  const show = (text: string): string => {
    if (isSecret) return masked(text);
    return isMultiline ? text : text.replace(/\s/g, " ");
  };
  const selected = show(value.slice(...selectionOf(draft)));
  const selection =
    selected.length > LONGEST_SAID ? `${splitClusters(selected).length} characters` : selected;
  const hint = value === "" && placeholder ? `placeholder ${oneLine(placeholder)}` : "";
  return {
    "aria-role": "textbox",
    "aria-state": { multiline: isMultiline, protected: isSecret },
    "aria-description": selection === "" ? hint : `selected ${selection}`,
    "aria-valuetext": show(value),
    "aria-caret": show(value.slice(0, draft.caret)).length,
  };
}
