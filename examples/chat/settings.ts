import { parseOptions } from "../options.js";
import { UsageError } from "../usage-error.js";
import { KEY_VARIABLE, type ServerOptions } from "./server.js";

const OPTIONS = {
  url: { type: "string" },
  model: { type: "string" },
  system: { type: "string" },
  timeout: { type: "string" },
} as const;

const DEFAULT_TIMEOUT = 120;
const MAX_TIMEOUT = 86_400;

/** Takes a host alone, the base of an API, or the whole address. */
function endpointOf(address: string): URL {
  if (!/^https?:\/\//i.test(address) || !URL.canParse(address)) {
    throw new UsageError("--url needs an address such as http://localhost:11434/v1");
  }
  const url = new URL(address);
  const base = url.pathname.replace(/(\/chat\/completions)?\/*$/, "");
  url.pathname = `${url.pathname === "/" ? "/v1" : base}/chat/completions`;
  return url;
}

export interface Settings {
  /** The first message, or "". */
  readonly message: string;
  /** Undefined if the manual is to answer. */
  readonly server?: ServerOptions;
}

export function readSettings(args: string[], env: NodeJS.ProcessEnv): Settings {
  const { values, positionals } = parseOptions(args, OPTIONS);
  const { url, model, system, timeout = DEFAULT_TIMEOUT } = values;
  const message = positionals.join(" ");
  if (Object.keys(values).length === 0) return { message };
  if (!url || !model) throw new UsageError("a server needs both --url and --model");
  const timeoutSeconds = Number(timeout);
  if (!(timeoutSeconds > 0 && timeoutSeconds <= MAX_TIMEOUT)) {
    throw new UsageError(`--timeout needs a number of seconds above 0, up to ${MAX_TIMEOUT}`);
  }
  const key = env[KEY_VARIABLE]?.trim() || undefined;
  if (key && /[^ -~]/.test(key)) throw new UsageError(`${KEY_VARIABLE} is not one line of ASCII`);
  return { message, server: { url: endpointOf(url), model, key, system, timeoutSeconds } };
}
