// Node runs module hooks in a thread of their own. Neither thread ever waits for the other: each
// posts what the other will need, and reads its port just before it acts.
import { type MessagePort, receiveMessageOnPort } from "node:worker_threads";

/** One text of one of the app's files. Node runs each URL once, so each version has its own. */
export interface Version {
  readonly file: string;
  readonly url: string;
  readonly source: string;
  /** Missing if the source does not compile, or Node runs it as CommonJS. */
  readonly compiled?: Compiled;
}

export interface Compiled {
  readonly code: string;
  /** The `mappings` of its source map. */
  readonly mappings: string;
}

/** An import of `file` by the module at `parentUrl`. */
export interface Edge {
  readonly parentUrl: string;
  readonly specifier: string;
  readonly file: string;
}

/** From the hooks. */
export type News = { readonly loaded: Version } | { readonly resolved: Edge };

/** To the hooks: from now on `file` is at `url`, with this text or else that on the disk. */
export interface Order {
  readonly file: string;
  readonly url: string;
  readonly text?: string;
}

export interface HookData {
  readonly port: MessagePort;
  readonly entry: string;
}

export function* drain<Message>(port: MessagePort): Generator<Message> {
  for (let next = receiveMessageOnPort(port); next; next = receiveMessageOnPort(port)) {
    yield next.message;
  }
}
