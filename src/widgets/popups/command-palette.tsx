import { type ReactNode, useMemo, useState } from "react";
import {
  Column,
  HLine,
  Row,
  Text,
  useKeyMap,
  useKeys,
  useWindowSize,
  validateProps,
} from "../../reconciler/index.js";
import { TextInput } from "../editors/text-input.js";
import { aFunction, aString, aWholeNumber } from "../shared/check.js";
import { oneLine } from "../shared/text.js";
import { useTheme } from "../shared/theme.js";
import { findMatches } from "./matches.js";
import { PickerList } from "./picker-list.js";
import { Popup, type PopupProps } from "./popup.js";
import { usePicker } from "./use-picker.js";

export interface CommandPaletteProps
  extends Pick<PopupProps, "title" | "aria-label" | "width" | "borderStyle" | "borderColor"> {
  /** Makes it open and close itself, and binds these keys to open it, as `useKeys` does. */
  keys?: string | readonly string[];
  /** Default: true, unless it has `keys`. */
  isOpen?: boolean;
  /** The user pressed Esc, clicked outside, or chose a command, which runs next. */
  onClose?: () => unknown;
  /** Default: `"Type a command"`. */
  placeholder?: string;
  /** Default: `"No match"`. */
  emptyText?: string;
  /** How many commands show at once. Default: 10. */
  visibleOptionCount?: number;
}

const RULES = {
  onClose: aFunction,
  placeholder: aString,
  emptyText: aString,
  visibleOptionCount: aWholeNumber(1),
};

const WIDTH = 60;
/** The rows of the border, the field, and the line below it. */
const FRAME = 4;

type OpenProps = Omit<CommandPaletteProps, "keys" | "isOpen"> & { onClose: () => void };

function OpenPalette(props: OpenProps): ReactNode {
  const { placeholder, emptyText, visibleOptionCount, ...rest } = props;
  const { accent, symbols } = useTheme();
  const screen = useWindowSize();
  const commands = useKeyMap({ isBehindDialog: true });
  const [query, setQuery] = useState("");
  const matches = useMemo(() => {
    const options = commands.map((command) => ({
      label: oneLine(command.title),
      value: command,
      hint: command.keys.join(", "),
    }));
    return findMatches(options, query);
  }, [commands, query]);
  const mostRows = Math.min(visibleOptionCount ?? 10, screen.rows - FRAME);
  const picker = usePicker(matches, mostRows, query);

  const run = (row: number): void => {
    if (row < 0) return;
    props.onClose();
    matches[row].value.run();
  };
  // Its top stays put while the list grows and shrinks.
  const top = Math.max(0, Math.floor((screen.rows - FRAME - mostRows) / 3));
  const isRoomy = mostRows > 0;
  return (
    <Popup
      aria-label={props.title ?? "Commands"}
      width={WIDTH}
      maxHeight="100%"
      padding={0}
      {...rest}
      {...(!isRoomy && { borderStyle: "none" })}
      anchor={{ y: top, x: 0, height: 0, width: screen.columns }}
      placement="bottom-center"
      trapFocus="modal"
    >
      <Row paddingX={1} gap={1}>
        <Text aria-hidden color={accent}>
          {symbols.pointer}
        </Text>
        <TextInput
          autoFocus
          aria-role="combobox"
          underline={false}
          placeholder={placeholder ?? "Type a command"}
          onChange={setQuery}
          onKey={(_input, key) => picker.handleFieldKey(key)}
          onSubmit={() => run(picker.current)}
        />
      </Row>
      {isRoomy && <HLine color={props.borderColor ?? accent} />}
      <Column flexGrow={1} aria-role="listbox" aria-live="off">
        <PickerList picker={picker} onPick={run} emptyText={emptyText ?? "No match"} />
      </Column>
    </Popup>
  );
}

/** Searches the bindings of the active key map by their titles, and runs one. */
export function CommandPalette(props: CommandPaletteProps): ReactNode {
  validateProps("CommandPalette", props, RULES);
  const { keys, isOpen, onClose, ...rest } = props;
  const [wasOpened, setOpened] = useState(false);
  const isShown = (isOpen ?? !keys) || wasOpened;
  useKeys([{ keys, title: "commands", run: () => setOpened(true) }], {
    isActive: !!keys && !isShown,
  });
  const close = (): void => {
    setOpened(false);
    onClose?.();
  };
  return isShown ? <OpenPalette {...rest} onClose={close} /> : null;
}
