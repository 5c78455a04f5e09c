import { createRequire } from "node:module";

/**
 * `program.ts` and its libraries as one CommonJS module. A worker can start from a string wherever
 * an app's bundler puts it, and from a file it cannot. The build replaces this file with the string.
 */
export function programSource(): string {
  const require = createRequire(import.meta.url);
  const root = require.resolve("react-curses/package.json");
  return createRequire(root)("./scripts/decoder-source.js").decoderSource();
}
