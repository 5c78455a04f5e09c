import { readFileSync } from "node:fs";
import { relative } from "node:path";
import { fileURLToPath } from "node:url";
import { Component, type ReactNode } from "react";
import { Box, Text } from "./elements.js";

/** A line of a stack: the function, if it is named, the file, the line and the column. */
const CALL = /^\s*at (?:(.+?) \()?(.+?):(\d+):(\d+)\)?$/;
/** The lines of source on either side of the one that threw. */
const CONTEXT = 3;

interface Call {
  readonly name: string | undefined;
  readonly file: string;
  readonly line: number;
  readonly place: string;
}

function callsOf(error: Error): Call[] {
  return String(error.stack ?? "")
    .split("\n")
    .flatMap((text) => {
      const [, name, url, line, column] = CALL.exec(text) ?? [];
      if (url === undefined) return [];
      const file = url.startsWith("file:///") ? fileURLToPath(url) : url;
      return { name, file, line: Number(line), place: `${relative(".", file)}:${line}:${column}` };
    });
}

function linesOf(file: string): string[] {
  try {
    return readFileSync(file, "utf8").trimEnd().split("\n");
  } catch {
    return [];
  }
}

function Excerpt({ file, line, place }: Call): ReactNode {
  const first = Math.max(1, line - CONTEXT);
  const lines = linesOf(file).slice(first - 1, line + CONTEXT);
  const digits = String(first + lines.length - 1).length;
  return (
    <Box flexDirection="column" marginTop={1} rowGap={lines.length > 0 ? 1 : 0}>
      <Text dimColor>{place}</Text>
      <Box flexDirection="column">
        {[...lines.entries()].map(([index, text]) => (
          <Text
            key={index}
            {...(first + index === line && { backgroundColor: "red", color: "white" })}
          >
            {`${String(first + index).padStart(digits)}: ${text}`}
          </Text>
        ))}
      </Box>
    </Box>
  );
}

function ErrorScreen({ error }: { error: Error }): ReactNode {
  const calls = callsOf(error);
  return (
    <Box flexDirection="column" padding={1}>
      <Text>
        <Text backgroundColor="red" color="white">
          {" ERROR "}
        </Text>{" "}
        {error.message}
      </Text>
      {calls.length > 0 && (
        <>
          <Excerpt {...calls[0]} />
          <Box marginTop={1}>
            <Text dimColor>
              {calls.map(({ name, place }) => `- ${name ? `${name} ` : ""}(${place})`).join("\n")}
            </Text>
          </Box>
        </>
      )}
    </Box>
  );
}

interface BoundaryProps {
  onError(error: Error): void;
  children?: ReactNode;
}

const toError = (thrown: unknown): Error =>
  thrown instanceof Error ? thrown : Object.assign(new Error(String(thrown)), { stack: "" });

/** Shows an error that nothing else catches in place of the app, and then calls `onError`. */
export class ErrorBoundary extends Component<BoundaryProps, { error?: Error }> {
  override state: { error?: Error } = {};

  static getDerivedStateFromError(thrown: unknown): { error: Error } {
    return { error: toError(thrown) };
  }

  override componentDidCatch(thrown: unknown): void {
    this.props.onError(toError(thrown));
  }

  override render(): ReactNode {
    return this.state.error ? <ErrorScreen error={this.state.error} /> : this.props.children;
  }
}
