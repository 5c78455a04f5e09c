import type { ReactNode, Ref } from "react";
import { useApplication } from "../../reconciler/extension.js";
import {
  Box,
  Column,
  FullScreen,
  Pad,
  type ScrollHandle,
  Text,
  useInput,
  Window,
} from "../../reconciler/index.js";
import { ON_TOP } from "./docked-panels.js";
import type { Call, Problem } from "./problem.js";

function Stack({ title, calls }: { title: string; calls: readonly Call[] }): ReactNode {
  return (
    <Column marginTop={1}>
      <Text bold>{title}</Text>
      {calls.map(({ name, location }, index) => (
        <Text key={index}>
          {"  "}
          {name} <Text dim>{location?.text}</Text>
        </Text>
      ))}
    </Column>
  );
}

function Account({ problem }: { problem: Problem }): ReactNode {
  const { message, origin, excerpt, components, calls } = problem;
  const digits = String(excerpt.at(-1)?.line).length;
  return (
    <Column>
      <Text bold color="red">
        {message}
      </Text>
      {origin && (
        <Column marginTop={1}>
          <Text color="cyan">{origin.text}</Text>
          {excerpt.map(({ line, text }) => (
            <Text key={line} wrap="truncate" bold={line === origin.line} dim={line !== origin.line}>
              {`${line === origin.line ? ">" : " "} ${String(line).padStart(digits)} | ${text}`}
            </Text>
          ))}
        </Column>
      )}
      {components.length > 0 && <Stack title="Components" calls={components} />}
      {calls.length > 1 && <Stack title="Calls" calls={calls} />}
    </Column>
  );
}

interface ErrorProps {
  problem: Problem;
  /** Whether there is an app behind it to go back to. */
  canClose: boolean;
  scrollRef: Ref<ScrollHandle>;
}

export function ErrorOverlay({ problem, canClose, scrollRef }: ErrorProps): ReactNode {
  const isInline = useApplication().display.hasScrollback;
  // An app that reads no keys would end while it waits for the next save.
  useInput(() => {});
  const title = `Error (save to try again, ${canClose ? "esc closes" : "ctrl+c quits"})`;
  const overlay = (
    <Window y={0} x={0} width="100%" maxHeight="100%" zIndex={ON_TOP - 1}>
      <Box title={title} borderColor="red" paddingX={1} minHeight={0}>
        <Pad
          scrollRef={scrollRef}
          focusable={false}
          selectable={false}
          contentWidth="100%"
          aria-live="assertive"
        >
          <Account problem={problem} />
        </Pad>
      </Box>
    </Window>
  );
  return isInline ? <FullScreen>{overlay}</FullScreen> : overlay;
}
