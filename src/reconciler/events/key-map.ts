import { normalizeKeyName } from "../props/key-names.js";

/** Something that the user can do, and the keys that do it. */
export interface KeyBinding {
  /**
   * A key such as `"ctrl+s"`, keys pressed in turn such as `"g g"`, or a list of alternatives.
   * Default: none, which leaves it to a `<CommandPalette>`.
   */
  keys?: string | readonly string[];
  /** What `<KeyHints>` and `<CommandPalette>` call it. Default: they leave it out. */
  title?: string;
  run: () => unknown;
}

/** A binding that has a title, as `useKeyMap` gives it. */
export interface Command {
  /** The keys that run it now, as they were written. */
  readonly keys: readonly string[];
  readonly title: string;
  readonly run: () => void;
}

/** One way to run a binding. */
export interface KeySequence {
  readonly written: string;
  /** The normal name of each key in turn. */
  readonly names: readonly string[];
}

export interface ReadBinding {
  /** Tells it from the other bindings of its map, from one render to the next. */
  readonly id: string;
  readonly sequences: readonly KeySequence[];
  readonly title: string | undefined;
  readonly run: () => unknown;
}

function readSequence(written: unknown): KeySequence {
  const words = typeof written === "string" ? written.trim().split(/\s+/) : [""];
  const names = words.map(normalizeKeyName).filter((name) => name !== undefined);
  if (typeof written === "string" && names.length === words.length) return { written, names };
  throw new TypeError(
    `useKeys cannot take ${JSON.stringify(written)} for keys: expected names such as "q", "ctrl+s", "space" or "g g".`,
  );
}

/** Checks `bindings`, and throws a TypeError that says what is wrong. */
export function readBindings(bindings: readonly KeyBinding[]): ReadBinding[] {
  if (!Array.isArray(bindings)) throw new TypeError("useKeys needs an array of bindings.");
  const counts = new Map<string, number>();
  return bindings.map((binding: KeyBinding) => {
    if (typeof binding?.run !== "function" || typeof (binding.title ?? "") !== "string") {
      throw new TypeError(
        "Each binding of useKeys needs a function for run, and a string for any title.",
      );
    }
    const { keys, title, run } = binding;
    const name = JSON.stringify([keys, title]);
    counts.set(name, (counts.get(name) ?? 0) + 1);
    return {
      id: name + counts.get(name),
      sequences: [keys ?? []].flat().map(readSequence),
      title,
      run,
    };
  });
}

/** The bindings of one call of `useKeys`. The component keeps it as a state. */
export class KeyMap {
  private readonly commands = new Map<string, Command>();
  private current: readonly ReadBinding[] = [];

  get bindings(): readonly ReadBinding[] {
    return this.current;
  }

  set bindings(bindings: readonly ReadBinding[]) {
    this.current = bindings;
    const ids = new Set(bindings.map(({ id }) => id));
    for (const id of this.commands.keys()) if (!ids.has(id)) this.commands.delete(id);
  }

  /** Runs what the last render gave for the binding, if it gave anything. */
  run(id: string): void {
    this.current.find((binding) => binding.id === id)?.run();
  }

  /** The same object for as long as its title and its keys stay the same. */
  commandFor(id: string, title: string, keys: readonly string[]): Command {
    let command = this.commands.get(id);
    if (command?.keys.join("\n") !== keys.join("\n")) {
      command = { keys, title, run: () => this.run(id) };
      this.commands.set(id, command);
    }
    return command;
  }
}
