import { openSync } from "node:fs";
import { createInterface } from "node:readline/promises";
import { ReadStream, WriteStream } from "node:tty";
import { type RenderOptions, render, Text, useApp, useInput } from "react-curses";

function Choice({ label }: { label: string }) {
  const { exit, suspend } = useApp();
  useInput((input) => {
    if (input === "x") void suspend(() => process.exit(4));
    else if (input === "u") void suspend(async () => exit("u"));
    else exit(input);
  });
  return <Text>{label}</Text>;
}

const choose = (label: string, options?: RenderOptions) =>
  render(<Choice label={label} />, options).waitUntilExit();

const VARIATIONS: Record<string, (argument: string) => Promise<unknown>> = {
  once: () => choose("ready"),
  stderr: () => choose("ready", { stdout: process.stderr }),
  unpatched() {
    const choice = choose("waiting", { patchConsole: false });
    console.log("ready");
    return choice;
  },
  async beneath() {
    const first = render(<Text>first</Text>, { stdout: process.stderr, inline: true });
    return choose("ready").finally(first.unmount);
  },
  async series() {
    const first = await choose("ready");
    const lines = createInterface({ input: process.stdin, output: process.stdout });
    const name = await lines.question("name? ");
    lines.close();
    return [first, name, await choose("again", { inline: true })].join();
  },
  /** One app here, and one on the tty at `path`, which is busy until it ends. */
  async guest(path) {
    const [output, input] = [openSync(path, "r+"), openSync(path, "r+")];
    // Deno's streams do not tell their descriptors.
    const tell = (fd: number) => ("Deno" in globalThis ? { fd } : {});
    const stdout = Object.assign(new WriteStream(output), tell(output));
    const stdin = Object.assign(new ReadStream(input), tell(input));
    const guest = render(<Choice label="guest" />, { stdout, stdin });
    while ((await choose("ready")) === "f") {
      for (let frame = 0; frame < 200; frame++) {
        guest.rerender(<Choice label={(frame % 2 ? "é è " : "ê ë ").repeat(400)} />);
        await Promise.resolve();
      }
      guest.unmount();
      await choose("still here");
    }
    process.exit(5);
  },
};

console.log(`chose ${await VARIATIONS[process.argv[2]](process.argv[3])}`);
