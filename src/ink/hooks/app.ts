import { useMemo, useSyncExternalStore } from "react";
import { type SuspendTerminal, useServices, type WindowSize } from "../services/services.js";

export type AppProps = {
  /** Ends the app. `waitUntilExit` rejects with an `Error`, and resolves with anything else. */
  readonly exit: (errorOrResult?: Error | unknown) => void;
  /** Resolves once what has been rendered has been written. */
  readonly waitUntilRenderFlush: () => Promise<void>;
  readonly suspendTerminal: SuspendTerminal;
};

export type StdinProps = {
  readonly stdin: NodeJS.ReadableStream;
  /** Calls with true and with false pair up. It throws unless `isRawModeSupported`. */
  readonly setRawMode: (isEnabled: boolean) => void;
  readonly isRawModeSupported: boolean;
};

export type StdoutProps = {
  readonly stdout: NodeJS.WritableStream;
  /** Writes above the frame. */
  readonly write: (data: string) => void;
};

export type StderrProps = {
  readonly stderr: NodeJS.WritableStream;
  /** Writes above the frame. */
  readonly write: (data: string) => void;
};

export function useApp(): AppProps {
  const { exit, waitUntilRenderFlush, suspendTerminal } = useServices();
  return useMemo(
    () => ({ exit, waitUntilRenderFlush, suspendTerminal }),
    [exit, waitUntilRenderFlush, suspendTerminal],
  );
}

export function useStdin(): StdinProps {
  const { input, options } = useServices();
  return useMemo(
    () => ({
      stdin: options.stdin ?? process.stdin,
      setRawMode: input.setRawMode,
      isRawModeSupported: input.isSupported,
      // Ink's types leave these out, but published components use them.
      setBracketedPasteMode: input.setBracketedPasteMode,
      internal_exitOnCtrlC: input.exitsOnCtrlC,
      internal_eventEmitter: input.emitter,
    }),
    [input, options],
  );
}

export function useStdout(): StdoutProps {
  const { options, write } = useServices();
  return useMemo(() => ({ stdout: options.stdout, write }), [options, write]);
}

export function useStderr(): StderrProps {
  const { options, writeError } = useServices();
  return useMemo(() => ({ stderr: options.stderr, write: writeError }), [options, writeError]);
}

/** The size of the terminal. It follows resizes. */
export function useWindowSize(): WindowSize {
  const { subscribeToSize, size } = useServices();
  return useSyncExternalStore(subscribeToSize, size);
}
