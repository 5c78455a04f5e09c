import { execFile, execFileSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { type AddressInfo, createConnection, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import type { ReactNode } from "react";
import { Text, useCapabilities, useCurses, useInput, useWindowSize } from "react-curses";
import ssh, { type ClientChannel } from "ssh2";
import { afterAll, expect, onTestFinished, test, vi } from "vitest";
import { obtainHostKey, readAuthorizedKeys } from "../../../examples/serve/key-files.js";
import { AppServer } from "../../../examples/serve/server.js";
import { Emulator } from "../../support/emulator.js";
import { modesOf } from "../../support/modes.js";
import { bundle, Pty, type PtyOptions, runInPty } from "../../support/pty.js";

const folder = mkdtempSync(join(tmpdir(), "serve-"));
const file = (name: string): string => join(folder, name);
afterAll(() => rmSync(folder, { recursive: true }));

const KEY_TYPES = { host: "ed25519", ada: "ed25519", bob: "rsa", cy: "ecdsa", stranger: "ed25519" };
for (const [name, type] of Object.entries(KEY_TYPES)) {
  const size = type === "rsa" ? ["-b", "2048"] : [];
  execFileSync("ssh-keygen", ["-q", "-t", type, ...size, "-N", "", "-C", name, "-f", file(name)]);
}
const publicKey = (name: string): string => readFileSync(file(`${name}.pub`), "utf8");
writeFileSync(file("keys"), ["ada", "bob", "cy"].map(publicKey).join(""));
writeFileSync(file("known"), `server ${publicKey("host")}`);

/** No configuration, agent or key of whoever runs the test comes into it. */
function sshArguments(port: number, user: string, ...extra: string[]): string[] {
  const options = [
    ...["IdentitiesOnly=yes", "IdentityAgent=none", "BatchMode=yes", "HostKeyAlias=server"],
    ...[`UserKnownHostsFile=${file("known")}`, "GlobalKnownHostsFile=/dev/null"],
    ...["ExitOnForwardFailure=yes", "SendEnv=LANG COLORTERM NO_COLOR TERMINFO"],
  ].flatMap((option) => ["-o", option]);
  return ["-F", "/dev/null", ...options, "-i", file(user), "-p", `${port}`, "127.0.0.1", ...extra];
}

const connect = (port: number, user: string, options?: PtyOptions): Pty =>
  new Pty("ssh", sshArguments(port, user), options);

/** What ssh says as it fails, with no terminal. */
function refusal(port: number, user: string, ...extra: string[]): Promise<string> {
  return new Promise((resolve) => {
    execFile("ssh", sshArguments(port, user, ...extra), { timeout: 60_000 }, (error, out, err) =>
      resolve(error ? out + err : "It worked."),
    );
  });
}

function Probe(): ReactNode {
  const { rows, columns } = useWindowSize();
  const { env } = useCurses().screen.terminal;
  useInput((input) => {
    if (input === "!") throw new Error("Out of cheese");
  });
  return (
    <Text>
      {rows}x{columns} {useCapabilities().colorCount} {Object.entries(env).sort().join(" ")}.
    </Text>
  );
}

async function serveProbe() {
  const log: string[] = [];
  const server = new AppServer({
    ssh,
    hostKey: obtainHostKey(ssh, file("host")),
    keys: readAuthorizedKeys(ssh, [file("keys")]),
    app: <Probe />,
    log: (line) => log.push(line),
  });
  const { port } = await server.listen("127.0.0.1", 0);
  onTestFinished(() => server.close());
  return { server, port, log };
}

const FRESH_MODES = modesOf(new Emulator());

test("the command serves users apart, and hands their terminals back when it is stopped", async () => {
  const cli = bundle(new URL("../../../examples/cli.ts", import.meta.url));
  const args = ["serve", "hello", "--keys", "keys", "--host-key", "host", "--port", "0"];
  const server = runInPty(cli, args, { cwd: folder, columns: 100 });
  await server.waitFor(/ssh -p \d+ 127\.0\.0\.1/);
  const [, print] = execFileSync("ssh-keygen", ["-lf", file("host")])
    .toString()
    .split(" ");
  expect(server.text).toContain(print);
  const port = Number(/-p (\d+)/.exec(server.text)?.[1]);
  const [ada, bob] = [connect(port, "ada"), connect(port, "bob")];
  await Promise.all([ada.waitFor("Hello"), bob.waitFor("Hello"), server.waitFor("2 users")]);

  ada.type(" ");
  await ada.waitFor("Hola");
  ada.type("\x03");
  expect(await ada.exited()).toBe(0);
  await server.waitFor(/ada at 127.0.0.1 left\n1 user /);
  expect(bob.text).toContain("Hello");

  server.kill("SIGTERM");
  expect([await server.exited(), await bob.exited()]).toEqual([0, 0]);
  for (const user of [ada, bob]) expect(modesOf(user.emulator)).toEqual(FRESH_MODES);
});

test("each user has their own size, type and colours, and can name no file", async () => {
  const { port } = await serveProbe();
  const ada = connect(port, "ada", { env: { COLORTERM: "truecolor" } });
  const bob = connect(port, "bob", { rows: 10, columns: 60, env: { TERM: "vt100" } });
  const cy = connect(port, "cy", { columns: 600, env: { TERM: file("x"), TERMINFO: folder } });
  await ada.waitFor("24x80 16777216 COLORTERM,truecolor LANG,C.UTF-8 TERM,xterm-256color.");
  await bob.waitFor("10x60 0 LANG,C.UTF-8 TERM,vt100.");
  await cy.waitFor(/^24x500 \d+ LANG,C.UTF-8\.$/);
  await ada.resize(30, 100);
  await ada.waitFor("30x100");
  expect(bob.text).toContain("10x60");
});

test("a user carries on past a stray browser, another's failed app and a dead link", async () => {
  const { server, port, log } = await serveProbe();
  const [ada, bob, cy] = ["ada", "bob", "cy"].map((user) => connect(port, user));
  await Promise.all([ada, bob, cy].map((user) => user.waitFor("24x80")));
  await once(createConnection(port, "127.0.0.1").end("GET / HTTP/1.0\r\n\r\n").resume(), "close");
  ada.type("!");
  bob.kill("SIGKILL");
  expect(await ada.exited()).toBe(1);
  expect(ada.text).toContain("The app failed");
  expect(modesOf(ada.emulator)).toEqual(FRESH_MODES);
  await vi.waitUntil(() => server.userCount === 1, 60_000);
  expect(log).toContain("ada at 127.0.0.1 met an error: Error: Out of cheese");
  await cy.resize(20, 70);
  await cy.waitFor("20x70");
});

test("one connection may have ten sessions at a time, and any number in turn", async () => {
  const { port } = await serveProbe();
  const client = new ssh.Client();
  const privateKey = readFileSync(file("ada"));
  await once(client.connect({ host: "127.0.0.1", port, username: "ada", privateKey }), "ready");
  onTestFinished(() => void client.end());
  const open = promisify<ClientChannel>(client.shell.bind(client));
  const shells = await Promise.all(Array.from({ length: 10 }, () => open()));
  await expect(open()).rejects.toThrow("Channel open failure");
  await once(shells[0].resume().end(), "close");
  await once((await open()).resume().end(), "close");
  await open();
  await expect(open()).rejects.toThrow("Channel open failure");
});

test("it admits no other key, and offers nothing but the app", async () => {
  const { port, log } = await serveProbe();
  const target = createServer((socket) => socket.end("reached"));
  await once(target.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void target.close());
  const address = `127.0.0.1:${(target.address() as AddressInfo).port}`;
  const attempts = {
    "Permission denied (publickey)": refusal(port, "stranger"),
    "Permission denied": refusal(port, "bob", "-o", "PubkeyAcceptedAlgorithms=ssh-rsa"),
    "exec request failed": refusal(port, "ada", "touch", file("ran")),
    "subsystem request failed": refusal(port, "ada", "-s", "sftp"),
    "administratively prohibited": refusal(port, "ada", "-W", address),
    "remote port forwarding failed": refusal(port, "ada", "-N", "-R", `127.0.0.1:0:${address}`),
    "needs a terminal": refusal(port, "ada", "-T"),
  };
  for (const [words, attempt] of Object.entries(attempts)) expect(await attempt).toContain(words);
  expect(existsSync(file("ran"))).toBe(false);
  expect(log.filter((line) => line.endsWith("came"))).toEqual([]);
  await vi.waitUntil(() => log.includes("Someone at 127.0.0.1 was not admitted"), 60_000);
});
