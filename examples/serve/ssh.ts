import { createHash } from "node:crypto";
import type ssh2 from "ssh2";
import { UsageError } from "../usage-error.js";

export type Ssh = typeof ssh2;

/** Only this example needs `ssh2`, so the package does not bring it. */
export async function loadSsh(): Promise<Ssh> {
  try {
    return (await import("ssh2")).default;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ERR_MODULE_NOT_FOUND") throw error;
    throw new UsageError("this example needs the ssh2 package: run `npm install ssh2`");
  }
}

/** As `ssh` and `ssh-keygen -l` print it. */
export function fingerprint(key: ssh2.ParsedKey): string {
  const digest = createHash("sha256").update(key.getPublicSSH()).digest("base64");
  return `SHA256:${digest.replace(/=+$/, "")}`;
}
