import { type ReactNode, useState } from "react";
import { type Bounds, Column } from "react-curses";
import { SplitPane } from "react-curses/widgets";
import type { Layout, Split } from "./layout.js";

interface DividedProps<Pane> {
  layout: Layout<Pane>;
  renderPane: (pane: Pane) => ReactNode;
  onShare: (split: Split<Pane>, share: number) => void;
  /** A press on a divider has taken the focus. */
  onDividerFocus: () => void;
}

/** The panes of a layout, with a divider to drag in each split. */
export function Divided<Pane>(props: DividedProps<Pane>): ReactNode {
  const { layout, renderPane, onShare, onDividerFocus } = props;
  const [bounds, setBounds] = useState<Bounds>();
  const length = "parts" in layout && layout.direction === "row" ? bounds?.width : bounds?.height;
  return (
    <Column flexGrow={1} onLayout={setBounds}>
      {"pane" in layout ? (
        renderPane(layout.pane)
      ) : (
        <SplitPane
          direction={layout.direction}
          value={`${layout.share}%`}
          minSize={2}
          onChange={(cells) => length && onShare(layout, (100 * cells) / (length - 1))}
          onFocus={onDividerFocus}
        >
          <Divided {...props} layout={layout.parts[0]} />
          <Divided {...props} layout={layout.parts[1]} />
        </SplitPane>
      )}
    </Column>
  );
}
