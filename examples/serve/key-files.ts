import { generateKeyPairSync } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import type { ParsedKey } from "ssh2";
import { explain } from "../explain.js";
import { UsageError } from "../usage-error.js";
import { parseAuthorizedKeys } from "./authorized-keys.js";
import type { Ssh } from "./ssh.js";

function read(path: string): string {
  try {
    return readFileSync(path, "utf8");
  } catch (error) {
    throw new UsageError(`cannot read ${path}: ${explain(error)}`);
  }
}

/** ssh2 has an Ed25519 generator, but one key in 256 that it makes is unreadable. */
function generate(): string {
  const { privateKey } = generateKeyPairSync("ec", { namedCurve: "P-256" });
  return privateKey.export({ type: "sec1", format: "pem" }).toString();
}

export function readAuthorizedKeys(ssh: Ssh, paths: readonly string[]): ParsedKey[] {
  return paths.flatMap((path) => parseAuthorizedKeys(ssh, read(path), path));
}

/** The key at `path`, which is made if it is missing. With no path, a key for this run alone. */
export function obtainHostKey(ssh: Ssh, path: string | undefined): ParsedKey {
  try {
    if (path !== undefined && !existsSync(path)) {
      writeFileSync(path, generate(), { mode: 0o600, flag: "wx" });
    }
  } catch (error) {
    throw new UsageError(`cannot write ${path}: ${explain(error)}`);
  }
  const key = ssh.utils.parseKey(path === undefined ? generate() : read(path));
  if (key instanceof Error || !key?.isPrivateKey()) {
    throw new UsageError(`${path} is not a private key with no passphrase`);
  }
  return key;
}
