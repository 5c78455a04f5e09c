import { once } from "node:events";
import { type AddressInfo, createServer, type Socket } from "node:net";
import type { ReactNode } from "react";
import { type Instance, type RenderOptions, render } from "react-curses";
import type { Connection, ParsedKey } from "ssh2";
import { Store } from "../store.js";
import { findKey } from "./authorized-keys.js";
import { runSession } from "./session.js";
import { fingerprint, type Ssh } from "./ssh.js";

const MOST_CONNECTIONS = 200;
const MOST_SESSIONS_EACH = 10;
/** Long enough to check a fingerprint and type a passphrase. */
const LOGIN_MS = 120_000;
/** How long a user has to take the last bytes, when the server stops. */
const FAREWELL_MS = 1000;

export interface ServerOptions {
  readonly ssh: Ssh;
  readonly hostKey: ParsedKey;
  readonly keys: readonly ParsedKey[];
  /** What each user is shown. */
  readonly app: ReactNode;
  readonly log: (line: string) => void;
}

/** Shows one app to many users over SSH. Its subscribers hear when one comes or goes. */
export class AppServer extends Store {
  private readonly listener = createServer({ noDelay: true }, (socket) => this.greet(socket));
  private readonly sockets = new Set<Socket>();
  private readonly apps = new Set<Instance>();

  constructor(private readonly options: ServerOptions) {
    super();
    this.listener.maxConnections = MOST_CONNECTIONS;
  }

  get userCount(): number {
    return this.apps.size;
  }

  async listen(host: string, port: number): Promise<AddressInfo> {
    await once(this.listener.listen(port, host), "listening");
    this.listener.on("error", (error) => this.options.log(error.message));
    return this.listener.address() as AddressInfo;
  }

  /** Gives every user their terminal back, and then hangs up. */
  async close(): Promise<void> {
    const closed = once(this.listener.close(), "close");
    for (const app of this.apps) app.unmount();
    const timer = setTimeout(() => {
      for (const socket of this.sockets) socket.destroy();
    }, FAREWELL_MS);
    await closed;
    clearTimeout(timer);
  }

  /** ssh2 shows a connection only once it has spoken, so the sockets are ours, to time out. */
  private greet(socket: Socket): void {
    const { ssh, hostKey } = this.options;
    const timer = setTimeout(() => socket.destroy(), LOGIN_MS);
    this.sockets.add(socket);
    socket.once("close", () => {
      clearTimeout(timer);
      this.sockets.delete(socket);
    });
    new ssh.Server({ hostKeys: [{ key: hostKey }] }, (client) => {
      client.once("ready", () => clearTimeout(timer));
      this.attend(client, socket);
    }).injectSocket(socket);
  }

  /** ssh2 refuses port forwarding, since nothing here listens for it. */
  private attend(client: Connection, socket: Socket): void {
    const { keys, log } = this.options;
    const address = socket.remoteAddress;
    let user = `Someone at ${address}`;
    let isAdmitted = false;
    let sessions = 0;
    client.on("error", (error) => {
      log(`${user}: ${error.message}`);
      socket.destroySoon();
    });
    client.on("authentication", (request) => {
      const key = findKey(keys, request);
      if (key === undefined) return request.reject(["publickey"]);
      user = `${key.comment || fingerprint(key)} at ${address}`;
      request.accept();
    });
    client.once("ready", () => {
      isAdmitted = true;
    });
    client.once("close", () => isAdmitted || log(`Someone at ${address} was not admitted`));
    client.on("session", (accept, reject) => {
      if (sessions === MOST_SESSIONS_EACH) return reject();
      const session = accept().once("close", () => sessions--);
      sessions++;
      runSession(session, (options) => this.show(user, options));
    });
  }

  private async show(user: string, options: RenderOptions): Promise<void> {
    const { app: node, log } = this.options;
    const app = render(node, options);
    options.stdin?.on?.("end", app.unmount);
    this.apps.add(app);
    log(`${user} came`);
    this.notify();
    try {
      await app.waitUntilExit();
    } catch (error) {
      log(`${user} met an error: ${error}`);
      throw error;
    } finally {
      this.apps.delete(app);
      log(`${user} left`);
      this.notify();
    }
  }
}
