import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { bundle, runInPty } from "../../support/pty.js";
import { scratchFolder } from "../../support/scratch.js";

const program = bundle(new URL("programs/copier.tsx", import.meta.url));
const RECORDS = '/bin/cat > "$0.got"';
const TEXT = "two $(words)\n日本";

/** Copies in a real pty, with only these scripts on the path. Gives what each of them was handed. */
async function copyWith(tools: Record<string, string>, env: Record<string, string>) {
  const folder = scratchFolder();
  for (const [name, script] of Object.entries(tools)) {
    writeFileSync(join(folder, name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  }
  const pty = runInPty(program, ["older", TEXT], { env: { PATH: folder, ...env } });
  await pty.waitFor("ready");
  pty.type("y");
  expect(await pty.exited()).toBe(0);
  expect(pty.output).toContain(`\x1b]52;c;${Buffer.from(TEXT).toString("base64")}\x07`);
  const records = readdirSync(folder).filter((name) => name.endsWith(".got"));
  return Object.fromEntries(
    records.map((name) => [name.slice(0, -4), readFileSync(join(folder, name), "utf8")]),
  );
}

const onLinux = test.runIf(process.platform === "linux");

onLinux("the first tool that works gets the newest text, even as the app exits", async () => {
  const tools = { "wl-copy": "exit 1", xsel: RECORDS, "termux-clipboard-set": RECORDS };
  const env = { WAYLAND_DISPLAY: "none", DISPLAY: "none", TERMUX_VERSION: "1" };
  expect(await copyWith(tools, env)).toEqual({ xsel: TEXT });
});

onLinux("over SSH the desktop is left alone, and tmux passes the text on", async () => {
  const env = { DISPLAY: "none", SSH_TTY: "none", TMUX: "none" };
  expect(await copyWith({ xclip: RECORDS, tmux: RECORDS }, env)).toEqual({ tmux: TEXT });
});

onLinux("a tool that hangs does not keep the process alive", async () => {
  const xclip = 'read -r line; [ "$line" = older ] && exec /bin/sleep 600; exit 1';
  expect(await copyWith({ xclip, xsel: RECORDS }, { DISPLAY: "none" })).toEqual({ xsel: TEXT });
});
