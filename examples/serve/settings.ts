import { refuseArguments } from "../arguments.js";
import { parseOptions } from "../options.js";
import { UsageError } from "../usage-error.js";

export interface Settings {
  readonly name: string;
  readonly keyFiles: string[];
  readonly hostKeyFile: string | undefined;
  readonly host: string;
  readonly port: number;
}

const OPTIONS = {
  keys: { type: "string", multiple: true },
  "host-key": { type: "string" },
  host: { type: "string", default: "127.0.0.1" },
  port: { type: "string", default: "2222" },
} as const;

export function readSettings(args: string[]): Settings {
  const { values, positionals } = parseOptions(args, OPTIONS);
  const { keys, host, port } = values;
  const [name = "life", ...rest] = positionals;
  refuseArguments(rest);
  if (keys === undefined) throw new UsageError("say whose public keys to admit, with --keys FILE");
  // To Node, an empty host means every interface.
  if (host.trim() === "") throw new UsageError("--host needs an address");
  if (!/^\d+$/.test(port) || Number(port) > 65535) {
    throw new UsageError("--port needs a number from 0 to 65535");
  }
  return { name, keyFiles: keys, hostKeyFile: values["host-key"], host, port: Number(port) };
}
