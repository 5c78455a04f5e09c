/** What kind of thing an element is. The word is said as it stands, so any other will do too. */
export type AriaRole =
  | ("alert" | "button" | "checkbox" | "combobox" | "dialog" | "group" | "heading" | "img")
  | ("link" | "list" | "listbox" | "listitem" | "log" | "menu" | "menuitem" | "option")
  | ("progressbar" | "radio" | "radiogroup" | "row" | "separator" | "status" | "tab" | "table")
  | ("tablist" | "textbox" | "timer" | "toolbar" | "tree" | "treeitem")
  | (string & {});

/** How an element stands. The name of each state that is true is said, in the order given. */
export interface AriaState {
  readonly busy?: boolean;
  readonly checked?: boolean;
  readonly collapsed?: boolean;
  readonly disabled?: boolean;
  readonly expanded?: boolean;
  readonly invalid?: boolean;
  readonly multiline?: boolean;
  readonly multiselectable?: boolean;
  readonly readonly?: boolean;
  readonly required?: boolean;
  readonly selected?: boolean;
  /** Not said. It marks the item that keys act on, such as a list's row, for the cursor to rest on. */
  readonly focused?: boolean;
  readonly [other: string]: boolean | undefined;
}

/** What a screen reader is told of an element. None of it changes what is drawn. */
export interface AriaProps {
  /** Said in place of the content, or before that of a group, such as a list. */
  "aria-label"?: string;
  /** Said first. Default: none. */
  "aria-role"?: AriaRole;
  /** Said after the role. Default: none. */
  "aria-state"?: AriaState;
  /** Leaves out the element and all that is in it. Default: false. */
  "aria-hidden"?: boolean;
  /** `"off"` says no change inside; the others say each one. Default: each one but ticking. */
  "aria-live"?: "off" | "polite" | "assertive";
  /** Said only while the element has the focus: a hint, or what is wrong with it. */
  "aria-description"?: string;
  /** The value of a field or a gauge. It is said after the label, in place of the content. */
  "aria-valuetext"?: string;
  /** The index of the caret in `aria-valuetext`. Default: none. */
  "aria-caret"?: number;
}
