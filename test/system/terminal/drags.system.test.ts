import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { bundle } from "../../support/pty.js";
import { scratchFolder } from "../../support/scratch.js";

const PROMPT = bundle(new URL("programs/inline-prompt.tsx", import.meta.url));
const EARLIER = Array.from({ length: 40 }, (_, index) => `${index + 1}`);
const PATIENCE = { timeout: 20_000 };

test.each([
  ["narrows", [78, 76, 74, 72, 70, 66, 62, 58, 54, 50]],
  ["turns back to where its first step was", [78, 60, 50, 60, 78]],
  ["ends where it began", [70, 40, 80]],
])("in tmux, a drag that %s leaves one frame and all the earlier output", async (_name, widths) => {
  const server = ["-u", "-f", "/dev/null", "-S", join(scratchFolder(), "socket")];
  const env = { PATH: process.env.PATH, LANG: "C.UTF-8" };
  const tmux = (...args: string[]) =>
    execFileSync("tmux", [...server, ...args], { env, encoding: "utf8" });
  const history = () => tmux("capture-pane", "-p", "-S", "-").split("\n").filter(Boolean);
  tmux("new-session", "-d", "-x", "80", "-y", "24", `seq 40; "${process.execPath}" "${PROMPT}"`);
  onTestFinished(() => void tmux("kill-server"));
  await expect.poll(history, PATIENCE).toContain("80 columns");
  // Keys come after the terminal's answers, so by their echo the app knows it for tmux.
  tmux("send-keys", "a");
  await expect.poll(() => history().join(), PATIENCE).toContain("│a");

  for (const width of widths) tmux("resize-window", "-x", `${width}`, "-y", "24");
  tmux("send-keys", "b");
  const columns = widths[widths.length - 1];
  await expect
    .poll(() => history().slice(-3), PATIENCE)
    .toEqual([
      `${"│ab".padEnd(columns - 1)}│`,
      `${"└".padEnd(columns - 1, "─")}┘`,
      `${columns} columns`,
    ]);
  expect(history().slice(0, -4)).toEqual([...EARLIER, "reply"]);
});
