import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { cleanup, render } from "react-curses/testing";
import ssh, { type AuthContext, type ParsedKey } from "ssh2";
import { afterAll, afterEach, expect, test } from "vitest";
import { findKey, parseAuthorizedKeys } from "../../examples/serve/authorized-keys.js";
import { obtainHostKey } from "../../examples/serve/key-files.js";
import { main } from "../../examples/serve/main.js";
import { AppServer } from "../../examples/serve/server.js";
import { readSettings } from "../../examples/serve/settings.js";
import { Status } from "../../examples/serve/status.js";
import { UsageError } from "../../examples/usage-error.js";

const folder = mkdtempSync(join(tmpdir(), "serve-"));
afterAll(() => rmSync(folder, { recursive: true }));
afterEach(cleanup);

const [ada, eve] = [obtainHostKey(ssh, undefined), obtainHostKey(ssh, undefined)];
const lineOf = (key: ParsedKey): string => `${key.type} ${key.getPublicSSH().toString("base64")}`;
const parse = (text: string): ParsedKey[] => parseAuthorizedKeys(ssh, text, "keys");

test("authorized_keys may have comments, blank lines, CRLF and options that hold anyway", () => {
  const keys = parse(
    `\ufeff# staff\r\n\r\n${lineOf(ada)} Ada L\r\n no-port-forwarding,no-X11-forwarding\t${lineOf(eve)}`,
  );
  expect(keys.map((key) => `${lineOf(key)} ${key.comment}`)).toEqual([
    `${lineOf(ada)} Ada L`,
    `${lineOf(eve)} `,
  ]);
});

test.each([
  ['from="127.0.0.1"', "from"],
  ['no-user-rc,command="echo a b"', "command"],
  [`command="echo ${lineOf(eve)} "`, "command"],
  ["restrict", "restrict"],
  ["no-pty", "no-pty"],
  ["cert-authority", "cert-authority"],
])("a line with the option %#, which cannot be honoured, is refused", (options, name) => {
  expect(() => parse(`${lineOf(eve)}\n${options} ${lineOf(ada)}`)).toThrow(
    `line 2 of keys has the option "${name}"`,
  );
});

test.each([
  ["# nobody\n", "holds no key"],
  ["ssh-ed25519 AAAA", "line 1 of keys holds a damaged key"],
  [ada.getPrivatePEM(), "line 1 of keys is not an Ed25519, ECDSA or RSA public key"],
])("the file of case %# is refused", (text, message) => {
  expect(() => parse(text)).toThrow(message);
});

test("a request needs a listed key, and that key's signature", () => {
  const blob = Buffer.from("session");
  const admits = (key: ParsedKey, signature: Buffer): boolean => {
    const offer = { algo: key.type, data: key.getPublicSSH() };
    const request = { method: "publickey", key: offer, blob, signature };
    return findKey(parse(lineOf(ada)), request as AuthContext) !== undefined;
  };
  expect(admits(ada, ada.sign(blob))).toBe(true);
  expect(admits(eve, eve.sign(blob))).toBe(false);
  expect(admits(ada, eve.sign(blob))).toBe(false);
  expect(admits(ada, ada.sign(Buffer.from("another session")))).toBe(false);
  expect(admits(ada, Buffer.alloc(0))).toBe(false);
  expect(findKey([ada], { method: "none" } as AuthContext)).toBeUndefined();
});

test("a missing host key is made once, for its owner's eyes, and a bad one is left alone", () => {
  const path = join(folder, "host");
  expect(lineOf(obtainHostKey(ssh, path))).toBe(lineOf(obtainHostKey(ssh, path)));
  expect(statSync(path).mode & 0o077).toBe(0);
  writeFileSync(path, lineOf(ada));
  expect(() => obtainHostKey(ssh, path)).toThrow("is not a private key");
  expect(readFileSync(path, "utf8")).toBe(lineOf(ada));
});

test("the default address is loopback", () => {
  expect(readSettings(["--keys", "file"]).host).toBe("127.0.0.1");
});

const missing = ["--keys", join(folder, "missing")];
test.each([
  [[], "--keys FILE"],
  [missing, "no such file or directory"],
  [[...missing, "--host", ""], "--host needs an address"],
  [[...missing, "--port", "65536"], "--port needs a number"],
  [[...missing, "--colour"], "Unknown option '--colour'"],
  ...["pager", "files", "top", "tasks", "panes", "serve", "constructor"].map(
    (name): [string[], string] => [[name, ...missing], `cannot serve "${name}"`],
  ),
])("it will not start in case %#", async (args, message) => {
  const error = await main(args).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(UsageError);
  expect(error.message).toContain(message);
});

test("the status line shows the users and the key that quits", async () => {
  const server = new AppServer({ ssh, hostKey: ada, keys: [eve], app: null, log() {} });
  const app = render(<Status server={server} />, { inline: true });
  expect(app.lastFrame()).toBe("0 users  q quit");
  await app.press("q");
  await app.waitUntilExit();
});
