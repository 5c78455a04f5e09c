import { createRef, memo } from "react";
import { Column, Pad, Text } from "react-curses";
import { Markdown } from "react-curses/content";
import { Feed, type FeedHandle, TextArea } from "react-curses/widgets";
import { feedTop, MESSAGES, TALL_LINES, tallStatus } from "../scenes/content.js";
import { framed, type Kit, streamed, typed } from "../scenes/trees.js";
import { driveReactCurses } from "./drive-react-curses.js";
import { kit } from "./react-curses-kit.js";

const TallLines = memo(() => (
  <Column>
    {TALL_LINES.map((line) => (
      <Text key={line}>{line}</Text>
    ))}
  </Column>
));

const FEED = {
  items: MESSAGES,
  renderItem: (text: string) => <Text>{text}</Text>,
  scrollbar: false,
};

const apps: Kit["apps"] = {
  reply: () =>
    streamed((reply) => (
      <Pad flexGrow={1} follow>
        <Markdown isStreaming>{reply}</Markdown>
      </Pad>
    )),
  messages() {
    const feed = createRef<FeedHandle>();
    return {
      element: <Feed {...FEED} scrollRef={feed} />,
      show: (frame) => feed.current?.scrollBy(feedTop(frame) - feedTop(frame - 1)),
    };
  },
  prompt: () =>
    typed(
      <>
        <Feed follow {...FEED} />
        <TextArea autoFocus height={1} />
      </>,
    ),
  tall: () =>
    framed((frame) => (
      <>
        <TallLines />
        <Text>{tallStatus(frame)}</Text>
      </>
    )),
};

await driveReactCurses({ ...kit, apps });
