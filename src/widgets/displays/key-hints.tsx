import type { ReactNode } from "react";
import { Row, Text, useKeyMap, validateProps } from "../../reconciler/index.js";
import { aFunction, isRecord, rule } from "../shared/check.js";
import { type WidgetProps, widgetMouse } from "../shared/control.js";
import { oneLine } from "../shared/text.js";
import { useTheme } from "../shared/theme.js";

/** A key and what it does. */
export interface KeyHint {
  key: string;
  label: string;
  /** The user clicked the hint. */
  onPress?: () => unknown;
}

export interface KeyHintsProps extends WidgetProps {
  /**
   * A list, or labels by key, as in `{ q: "quit" }`. The most needed go first.
   * Default: the active bindings of `useKeys`, which a click runs.
   */
  hints?: readonly KeyHint[] | Readonly<Record<string, string>>;
}

type Hints = NonNullable<KeyHintsProps["hints"]>;

const isHint = (hint: unknown): boolean =>
  isRecord(hint) &&
  typeof hint.key === "string" &&
  typeof hint.label === "string" &&
  (hint.onPress === undefined || aFunction.accepts(hint.onPress));

const listHints = (hints: Hints): readonly KeyHint[] =>
  Array.isArray(hints) ? hints : Object.entries(hints).map(([key, label]) => ({ key, label }));

const someHints = rule(
  "an array of { key, label } objects, or an object of labels by key",
  (hints) => isRecord(hints) && listHints(hints as Hints).every(isHint),
);

function HintRow({ hints, ...rest }: WidgetProps & { hints: readonly KeyHint[] }): ReactNode {
  const { accent, muted } = useTheme();
  return (
    <Row aria-role="toolbar" aria-live="off" {...rest}>
      {/* What does not fit wraps to a second row, which is clipped. */}
      <Row height={1} flexWrap="wrap" columnGap={2}>
        {hints.map(({ key, label, onPress }, index) => (
          <Text
            key={index}
            wrap="truncate"
            aria-label={`${key} ${label}${index < hints.length - 1 ? "," : ""}`}
            {...(onPress && widgetMouse({ onClick: () => void onPress() }))}
          >
            <Text bold color={rest.color ?? accent}>
              {oneLine(key)}
            </Text>{" "}
            <Text {...muted}>{oneLine(label)}</Text>
          </Text>
        ))}
      </Row>
    </Row>
  );
}

function KeyMapHints(props: WidgetProps): ReactNode {
  const hints = useKeyMap()
    .filter(({ keys }) => keys.length > 0)
    .map(({ keys, title, run }) => ({ key: keys[0], label: title, onPress: run }));
  return <HintRow {...props} hints={hints} />;
}

/** One row that shows an app's keys, less those that do not fit whole. It binds none of them. */
export function KeyHints(props: KeyHintsProps): ReactNode {
  validateProps("KeyHints", props, { hints: someHints });
  const { hints, ...rest } = props;
  return hints ? <HintRow {...rest} hints={listHints(hints)} /> : <KeyMapHints {...rest} />;
}
