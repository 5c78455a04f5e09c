// Node's module hooks: they find and compile the app's own files, and leave packages alone.
import type { InitializeHook, LoadHook, ResolveHook } from "node:module";
import { fileURLToPath } from "node:url";
import { blameImport } from "./blame.js";
import { findFile, pathsOf } from "./candidates.js";
import { compile, toModule } from "./compile.js";
import { drain, type HookData, type News, type Order } from "./messages.js";
import { ownFileOf, readSource } from "./own-files.js";

const orders = new Map<string, Order>();
let data: HookData;

const tell = (news: News): void => data.port.postMessage(news);

function orderFor(file: string): Order | undefined {
  for (const order of drain<Order>(data.port)) orders.set(order.file, order);
  return orders.get(file);
}

export const initialize: InitializeHook<HookData> = (given) => {
  data = given;
};

const locate: ResolveHook = async (specifier, context, next) => {
  const importer = ownFileOf(context.parentURL);
  try {
    return await next((importer && findFile(pathsOf(specifier, importer))) ?? specifier, context);
  } catch (error) {
    if (importer === undefined) throw error;
    // A subpath import or a workspace package may name a `.js` file that is written in TypeScript.
    const { url } = error as { url?: string };
    const found = url?.startsWith("file:") ? findFile([fileURLToPath(url)]) : undefined;
    if (found !== undefined) return next(found, context);
    throw blameImport(error as Error, importer, specifier);
  }
};

export const resolve: ResolveHook = async (specifier, context, next) => {
  if (specifier === context.parentURL) return { url: specifier, shortCircuit: true };
  if (specifier === "ink")
    return { url: new URL("ink.js", import.meta.url).href, shortCircuit: true };
  const resolved = await locate(specifier, context, next);
  const file = ownFileOf(resolved.url);
  if (file === undefined || resolved.url.includes("?")) return resolved;
  tell({ resolved: { parentUrl: context.parentURL ?? "", specifier, file } });
  return { ...resolved, url: orderFor(file)?.url ?? resolved.url };
};

export const load: LoadHook = async (url, context, next) => {
  const file = ownFileOf(url);
  if (file === undefined) return next(url, context);
  const order = orderFor(file);
  if (order?.url === url && order.text !== undefined) {
    return { format: "module", source: order.text, shortCircuit: true };
  }
  const source = readSource(file);
  // A file that fails to compile has to be watched too.
  tell({ loaded: { file, url, source } });
  if (file.endsWith(".js")) {
    const loaded = await next(url, context);
    if (loaded.format === "commonjs" && !/^(import|export)\s/m.test(source)) return loaded;
  }
  const compiled = compile(file, source);
  tell({ loaded: { file, url, source, compiled } });
  const prelude = file === data.entry ? "import.meta.main = true;" : "";
  return { format: "module", source: toModule(url, compiled, prelude), shortCircuit: true };
};
