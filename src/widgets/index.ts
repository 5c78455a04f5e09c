export { Button, type ButtonProps } from "./controls/button.js";
export { Checkbox, type CheckboxProps } from "./controls/checkbox.js";
export { RadioGroup, type RadioGroupProps } from "./controls/radio-group.js";
export { SplitPane, type SplitPaneProps } from "./controls/split-pane.js";
export { Tabs, type TabsProps } from "./controls/tabs.js";
export { Dialog, type DialogProps } from "./dialog.js";
export { type KeyHint, KeyHints, type KeyHintsProps } from "./displays/key-hints.js";
export { ProgressBar, type ProgressBarProps } from "./displays/progress-bar.js";
export { Sparkline, type SparklineProps } from "./displays/sparkline.js";
export { Spinner, type SpinnerProps } from "./displays/spinner.js";
export type { EditorHandle, TextSelection } from "./editors/handle.js";
export { TextArea, type TextAreaProps } from "./editors/text-area.js";
export { TextInput, type TextInputProps } from "./editors/text-input.js";
export { Feed, type FeedHandle, type FeedProps } from "./feed/feed.js";
export { List, type ListProps } from "./lists/list.js";
export type { RowState } from "./lists/row-list.js";
export { Select, type SelectProps } from "./lists/select.js";
export { Table, type TableProps } from "./lists/table.js";
export type { TableColumn } from "./lists/table-columns.js";
export type { Sort } from "./lists/table-sort.js";
export { Tree, type TreeProps, type TreeRowState } from "./lists/tree.js";
export type { TreeNode } from "./lists/tree-rows.js";
export type { Anchor, AnchorPlace, Placement } from "./popups/anchor.js";
export { Autocomplete, type AutocompleteProps } from "./popups/autocomplete.js";
export { CommandPalette, type CommandPaletteProps } from "./popups/command-palette.js";
export type { HintedOption } from "./popups/matches.js";
export { Menu, type MenuItem, type MenuProps, type Submenu } from "./popups/menu.js";
export { Popup, type PopupProps } from "./popups/popup.js";
export type { ToastOptions } from "./popups/toasts.js";
export { type ShowToast, useToast } from "./popups/use-toast.js";
export type { ControlProps, WidgetProps } from "./shared/control.js";
export type { Items } from "./shared/item-tracker.js";
export type { Option } from "./shared/options.js";
export {
  type Symbols,
  type Theme,
  type ThemeOverrides,
  ThemeProvider,
  type ThemeProviderProps,
  useTheme,
} from "./shared/theme.js";
