import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const COMPILED = /\.(m?[jt]s|[jt]sx|json)$/;
/** A linked or copied library is outside node_modules. The build puts all its files in one folder. */
const LIBRARY = fileURLToPath(new URL(".", import.meta.url));

/** Whether `file` is the app's, and not a package's. */
export function isOwnFile(file: string): boolean {
  return !/[\\/]node_modules[\\/]/.test(file) && !file.startsWith(LIBRARY);
}

/** The file at `url`, if it is one of the app's that we compile. */
export function ownFileOf(url: string | undefined): string | undefined {
  const file = url?.startsWith("file:") ? fileURLToPath(url) : "";
  return COMPILED.test(file) && isOwnFile(file) ? file : undefined;
}

export function readSource(file: string): string {
  return readFileSync(file, "utf8").replace(/^\uFEFF/, "");
}
