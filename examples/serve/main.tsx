import type { ReactNode } from "react";
import { render } from "react-curses";
import { explain } from "../explain.js";
import { Form } from "../form/form.js";
import { Hello } from "../hello/hello.js";
import { Life } from "../life/life.js";
import { UsageError } from "../usage-error.js";
import { Desktop } from "../windows/desktop.js";
import { obtainHostKey, readAuthorizedKeys } from "./key-files.js";
import { AppServer } from "./server.js";
import { readSettings } from "./settings.js";
import { fingerprint, loadSsh } from "./ssh.js";
import { Status } from "./status.js";

/** None of these reads a file, runs a command or tells of this machine. */
const APPS = new Map<string, ReactNode>(
  Object.entries({ hello: <Hello />, life: <Life />, windows: <Desktop />, form: <Form /> }),
);
const NAMES = [...APPS.keys()].join(", ");
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"];

export const usage: string = `Usage: react-curses serve [APP] --keys FILE [OPTION...]

Shows an app to many users over SSH, each on a screen of their own.
APP is one of ${NAMES}; the default is life.
It needs the ssh2 package.

Options:
  --keys FILE      The public keys to admit, as in authorized_keys; repeatable
  --host-key FILE  The server's private key, which is made if it is missing
                   (default: a new key for each run)
  --host ADDRESS   Where to listen (default: 127.0.0.1)
  --port NUMBER    0 picks a free one (default: 2222)

Keys:
  q  Stop the server`;

/** A client chooses some of these words, so they must not be able to command the terminal. */
function log(line: string): void {
  console.log(`${new Date().toTimeString().slice(0, 8)} ${line.replace(/\p{C}/gu, "?")}`);
}

export async function main(args: string[]): Promise<void> {
  const { name, keyFiles, hostKeyFile, host, port } = readSettings(args);
  const app = APPS.get(name);
  if (app === undefined) throw new UsageError(`cannot serve ${JSON.stringify(name)}; try ${NAMES}`);
  const ssh = await loadSsh();
  const keys = readAuthorizedKeys(ssh, keyFiles);
  const hostKey = obtainHostKey(ssh, hostKeyFile);
  const server = new AppServer({ ssh, hostKey, keys, app, log });
  const bound = await server.listen(host, port).catch((error: unknown) => {
    throw new UsageError(`cannot listen on ${host}, port ${port}: ${explain(error)}`);
  });

  // If ssh remembered a key that lasts one run, it would refuse the next.
  const forget = hostKeyFile === undefined ? " -o UserKnownHostsFile=/dev/null" : "";
  const status = render(<Status server={server} />, { inline: true });
  // However the server is stopped, its users get their terminals back.
  for (const signal of SIGNALS) process.once(signal, status.unmount);
  console.log(`Serving ${name}. The host key is ${fingerprint(hostKey)}`);
  console.log(`Connect with: ssh -p ${bound.port}${forget} ${bound.address}`);
  try {
    await status.waitUntilExit();
  } finally {
    for (const signal of SIGNALS) process.off(signal, status.unmount);
    await server.close();
  }
}
