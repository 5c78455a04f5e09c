import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { copyFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { bundle } from "../../support/pty.js";
import { scratchFolder } from "../../support/scratch.js";

const require = createRequire(import.meta.url);
const { Server } = createRequire(require.resolve("react-devtools-core"))("ws");
const program = bundle(new URL("dev-tools-app.tsx", import.meta.url));

/** A stand-in for DevTools. It keeps the tree operations, in which names are code points. */
async function listen() {
  const server = new Server({ host: "127.0.0.1", port: 0 });
  onTestFinished(() => server.close());
  const trees: string[] = [];
  server.on("connection", (socket) =>
    socket.on("message", (data) => {
      const { event, payload } = JSON.parse(data);
      if (event === "operations") trees.push(String.fromCharCode(...payload));
    }),
  );
  await once(server, "listening");
  return { server, trees, port: String(server.address().port) };
}

test("DevTools gets the tree, again after it restarts, and does not keep the app alive", async () => {
  const { server, trees, port } = await listen();
  const child = spawn(process.execPath, [program, port], { env: {} });
  onTestFinished(() => void child.kill());
  const treeArrives = () =>
    vi.waitFor(() => expect(trees.join()).toContain("Inspected"), { timeout: 60_000 });
  await treeArrives();
  trees.length = 0;
  for (const client of server.clients) client.terminate();
  await treeArrives();
  child.stdin.end();
  expect(await once(child, "exit")).toEqual([0, null]);
});

test("without its package, the option says what to install", async () => {
  const { port } = await listen();
  const cwd = scratchFolder();
  copyFileSync(program, join(cwd, "app.mjs"));
  const { status, stderr } = spawnSync(process.execPath, ["app.mjs", port], { cwd, env: {} });
  expect(status).toBe(1);
  expect(String(stderr)).toContain("run `npm install -D react-devtools-core`");
});
