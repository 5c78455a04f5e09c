import type { AuthContext, ParsedKey } from "ssh2";
import { UsageError } from "../usage-error.js";
import type { Ssh } from "./ssh.js";

const KEY = /(?:^|\s)(ssh-ed25519|ssh-rsa|ecdsa-sha2-nistp(?:256|384|521))\s+(\S+)\s*(.*)$/;
/** These forbid what the server never does. To ignore any other could let the wrong user in. */
const HONOURED_OPTION = /^no-(agent-forwarding|port-forwarding|x11-forwarding|user-rc)$/i;

function parseLine(ssh: Ssh, line: string, place: string): ParsedKey {
  const match = KEY.exec(line);
  if (match === null) throw new UsageError(`${place} is not an Ed25519, ECDSA or RSA public key`);
  const options = line.slice(0, match.index).match(/[^,\s]+/g);
  const refused = options?.find((option) => !HONOURED_OPTION.test(option));
  if (refused !== undefined) {
    const name = JSON.stringify(refused.split("=")[0]);
    throw new UsageError(`${place} has the option ${name}, which this server cannot honour`);
  }
  const key = ssh.utils.parseKey(match.slice(1).join(" "));
  if (key instanceof Error) throw new UsageError(`${place} holds a damaged key`);
  return key;
}

/** The keys in the text of an authorized_keys file. One bad line refuses the whole file. */
export function parseAuthorizedKeys(ssh: Ssh, text: string, path: string): ParsedKey[] {
  const keys = text
    .split("\n")
    .map((line) => line.trim())
    .flatMap((line, index) =>
      line === "" || line.startsWith("#")
        ? []
        : parseLine(ssh, line, `line ${index + 1} of ${path}`),
    );
  if (keys.length === 0) throw new UsageError(`${path} holds no key, so nobody could log in`);
  return keys;
}

/**
 * The key that lets `request` through, if any. A request with no signature only asks whether a
 * key would do: accepting that one admits nobody.
 */
export function findKey(keys: readonly ParsedKey[], request: AuthContext): ParsedKey | undefined {
  if (request.method !== "publickey") return undefined;
  const { key: offered, blob, signature, hashAlgo } = request;
  const key = keys.find((known) => known.getPublicSSH().equals(offered.data));
  if (key === undefined || key.type !== offered.algo) return undefined;
  // RSA with no hash named means SHA-1.
  if (key.type === "ssh-rsa" && hashAlgo === undefined) return undefined;
  if (signature === undefined) return key;
  // `verify` can also return an Error, which is truthy.
  return blob !== undefined && key.verify(blob, signature, hashAlgo) === true ? key : undefined;
}
