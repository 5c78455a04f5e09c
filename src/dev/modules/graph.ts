import { register } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { MessageChannel } from "node:worker_threads";
import { Instance } from "./instance.js";
import {
  drain,
  type Edge,
  type HookData,
  type News,
  type Order,
  type Version,
} from "./messages.js";

/** The app's own modules: which version of each is in use, and which imports which. */
export class ModuleGraph {
  private readonly versions = new Map<string, Version>();
  private readonly instances = new Map<string, Instance>();
  /** By importing file, and then by specifier. */
  private readonly edges = new Map<string, Map<string, string>>();
  private readonly channel = new MessageChannel();
  private lastNumber = 0;

  /** From now on, what the process imports goes through our hooks. */
  constructor(
    entry: string,
    private readonly onLoad: (file: string) => void,
  ) {
    const { port1, port2 } = this.channel;
    const data: HookData = { port: port2, entry };
    const { noDeprecation } = process;
    // Newer Nodes warn in favour of `registerHooks`, which Node 20 lacks.
    Reflect.set(process, "noDeprecation", true);
    register("./dev-hooks.js", import.meta.url, { data, transferList: [port2] });
    Reflect.set(process, "noDeprecation", noDeprecation);
    port1.on("message", (news) => this.hear(news)).unref();
    process.on("exit", () => this.catchUp());
    Reflect.set(globalThis, Symbol.for("react-curses.dev"), this.begin);
  }

  /** The version of each file that is in use. */
  get current(): ReadonlyMap<string, Version> {
    this.catchUp();
    return new Map(this.versions);
  }

  /** Undefined if it never began to run. */
  instanceOf({ url }: Version): Instance | undefined {
    return this.instances.get(url);
  }

  /** The files that `file` has imported, by specifier. */
  importsOf(file: string): ReadonlyMap<string, string> {
    return this.edges.get(file) ?? new Map();
  }

  /** Makes the next import of `file` a new module: of `text`, or else of what is on the disk. */
  renew(file: string, text?: (url: string) => string): string {
    const url = `${pathToFileURL(file)}?version=${++this.lastNumber}`;
    this.order({ file, url, text: text?.(url) });
    return url;
  }

  /** Puts `version` in use, for good or again. */
  use(version: Version): void {
    const { file, url } = version;
    const old = this.versions.get(file);
    if (old !== undefined && old.url !== url) this.instances.delete(old.url);
    this.versions.set(file, version);
    this.order({ file, url });
  }

  /** Node would remember that `file` failed, so it gets a new URL. */
  forget(file: string): void {
    this.versions.delete(file);
    this.renew(file);
  }

  private readonly begin = ({ url }: ImportMeta, evaluate: (code: string) => unknown): Instance => {
    const file = fileURLToPath(url);
    const running = this.versions.get(file);
    const instance = new Instance(file, evaluate, running && this.instanceOf(running));
    this.instances.set(url, instance);
    return instance;
  };

  private order(order: Order): void {
    this.channel.port1.postMessage(order);
  }

  private catchUp(): void {
    for (const news of drain<News>(this.channel.port1)) this.hear(news);
  }

  private hear(news: News): void {
    if ("resolved" in news) this.addEdge(news.resolved);
    else this.addVersion(news.loaded);
  }

  private addVersion(version: Version): void {
    if (!this.versions.has(version.file)) this.onLoad(version.file);
    this.versions.set(version.file, version);
  }

  private addEdge({ parentUrl, specifier, file }: Edge): void {
    if (!parentUrl.startsWith("file:")) return;
    const importer = fileURLToPath(parentUrl);
    this.edges.set(importer, (this.edges.get(importer) ?? new Map()).set(specifier, file));
  }
}
