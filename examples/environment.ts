import { dirname } from "node:path";

/** `npm start` runs in this package's folder, but a relative path means where it was typed. */
export function returnToTypedFolder(): void {
  const { INIT_CWD, npm_lifecycle_event, npm_package_json = "", npm_package_name } = process.env;
  // Other packages' scripts have these variables too, and so does whatever an example starts.
  const isOurStart = npm_lifecycle_event === "start" && npm_package_name === "react-curses";
  if (!isOurStart || !INIT_CWD || dirname(npm_package_json) !== process.cwd()) return;
  process.chdir(INIT_CWD);
  process.env.PWD = INIT_CWD;
}

/**
 * React picks its build by `NODE_ENV` as it loads. The variable goes again afterwards: an editor
 * or an `npm install` that inherited it would behave differently.
 */
export async function withProductionReact<Module>(load: () => Promise<Module>): Promise<Module> {
  const { env } = process;
  if (env.NODE_ENV !== undefined) return load();
  env.NODE_ENV = "production";
  try {
    return await load();
  } finally {
    delete env.NODE_ENV;
  }
}

/** Whether there is a screen to show, and not a pipe, a file or a dumb terminal. */
export function hasScreen(): boolean {
  return process.stdout.isTTY === true && process.env.TERM !== "dumb";
}
