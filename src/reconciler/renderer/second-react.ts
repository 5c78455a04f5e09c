import * as React from "react";

/** How V8 and JavaScriptCore name the hook that was looked for on no dispatcher. */
const HOOK_ON_NULL = /^(?:Cannot read properties of null|null is not an object).*\b(use[A-Z]\w*)\b/;
const OLD_ELEMENT = /older version of React|Minified React error #525/;
const REACT_FOLDER = /[^\s(]*node_modules[\\/]react(?=[\\/])/;

/** What shows in `error` that a second copy of React is at work, if anything does. */
function signOf(error: Error): string | undefined {
  if (OLD_ELEMENT.test(error.message)) return "an element was made by an older copy";
  const hook = HOOK_ON_NULL.exec(error.message)?.[1];
  if (hook === undefined || !(hook in React)) return undefined;
  const folder = REACT_FOLDER.exec(error.stack ?? "")?.[0];
  return `a component took ${hook} from ${folder ?? "another copy"}`;
}

/** `error`, or a plain account of it if it comes of two copies of React. */
export function explainSecondReact(error: unknown): unknown {
  const sign = error instanceof Error ? signOf(error) : undefined;
  if (sign === undefined) return error;
  const message = `Two copies of React are loaded: react-curses has ${React.version}, but ${sign}. Keep one; \`npm ls react\` lists them.`;
  return Object.assign(new Error(message), { stack: `Error: ${message}` });
}
