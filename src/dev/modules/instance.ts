import { createRequire } from "node:module";
import refresh from "react-refresh/runtime";

let count = 0;

/** A version of a module that has begun to run. Its code knows this as `$module$`. */
export class Instance {
  /** What a module imports has an earlier turn. */
  readonly turn: number = count++;
  readonly $RefreshSig$: () => unknown = refresh.createSignatureFunctionForTransform;
  private readonly types = new Map<string, unknown>();

  /** `evaluate` runs code in the module's scope. */
  constructor(
    private readonly file: string,
    private readonly evaluate: (code: string) => unknown,
    private previous: Instance | undefined,
  ) {}

  get require(): NodeJS.Require {
    return createRequire(this.file);
  }

  readonly $RefreshReg$ = (type: unknown, name: string): void => {
    this.types.set(name, type);
    // A later version waits until the whole swap has loaded.
    if (this.previous === undefined) this.announce(type, name);
  };

  inherit(name: string): unknown {
    return this.previous?.read(name);
  }

  /**
   * Tells React of its components. The compiler's own calls come last, so a module that awaits the
   * end of its app has not made them, and they leave classes out: hence `names`.
   */
  register(names: readonly string[]): void {
    this.previous = undefined;
    for (const name of names) if (name !== "default") this.types.set(name, this.read(name));
    for (const [name, type] of this.types) this.announce(type, name);
  }

  private announce(type: unknown, name: string): void {
    if (typeof type === "function" || refresh.isLikelyComponentType(type)) {
      refresh.register(type, `${this.file} ${name}`);
    }
  }

  /** Undefined if the module has not got as far as `name`. */
  private read(name: string): unknown {
    try {
      return this.evaluate(name === "default" ? "$self$.default" : name);
    } catch {
      return undefined;
    }
  }
}
