import { Terminal } from "@xterm/headless";
import type { AppProps, StdoutProps } from "react-curses/ink";
import { expect, test } from "vitest";
import { type Ink, ours } from "./both.js";
import { mount, onBoth } from "./terminal.js";

/** An app with a log above its frame, and the controls that its hooks give. */
function logApp(api: Ink) {
  const { Static, Text } = api;
  const controls = {} as AppProps & StdoutProps;
  function Log({ items, frame = "frame" }: { items: string[]; frame?: string }) {
    Object.assign(controls, api.useApp(), api.useStdout());
    return (
      <>
        <Static items={items}>{(item) => <Text key={item}>{item}</Text>}</Static>
        <Text>{frame}</Text>
      </>
    );
  }
  return { Log, controls };
}

const withoutRepeats = (list: string[]) => list.filter((item, index) => item !== list[index - 1]);

test.for([true, false])("with debug %s, a stream gets what Ink sends", async (debug) => {
  const [here, there] = await onBoth(async (api) => {
    const { Log, controls } = logApp(api);
    const app = mount(api, <Log items={["a"]} />, { debug });
    app.rerender(<Log items={["a", "b"]} />);
    controls.write("out\n");
    app.rerender(<Log items={["c"]} />);
    app.rerender(<Log items={["c", "d"]} frame="next" />);
    app.rerender(<Log key="again" items={["e"]} />);
    controls.exit(5);
    return [await app.waitUntilExit(), withoutRepeats(app.writes)];
  });
  expect(here).toEqual(there);
});

test("an error is drawn, and rejects waitUntilExit", async () => {
  const Broken = () => {
    throw new Error("boom");
  };
  const app = mount(ours, <Broken />);
  await expect(app.waitUntilExit()).rejects.toThrow("boom");
  expect(app.writes[0]).toMatch(/ ERROR .* boom.*app\.test\.tsx/s);
});

/** The lines that a terminal has once it has been sent `writes`, and its title. */
async function shown(writes: string[]) {
  const terminal = new Terminal({ cols: 40, rows: 10, convertEol: true, allowProposedApi: true });
  let title = "";
  terminal.onTitleChange((text) => (title = text));
  await new Promise<void>((resolve) => terminal.write(writes.join(""), resolve));
  const { active } = terminal.buffer;
  const lines = Array.from({ length: active.length }, (_, y) =>
    active.getLine(y)?.translateToString().trimEnd(),
  );
  return { title, screen: active.type, text: lines.join("\n").trimEnd() };
}

const LIVE = { debug: false, interactive: true };

test("a terminal shows what it shows on Ink: writes, clear and all", async () => {
  const [here, there] = await onBoth(async (api) => {
    const { Log, controls } = logApp(api);
    const app = mount(api, <Log items={["a"]} frame={"1\n2\n3"} />, LIVE);
    const screens: unknown[] = [];
    const steps = [
      () => controls.write("text\n"),
      () => controls.write("\x1b]2;title\x07"),
      () => app.rerender(<Log items={["a", "b"]} frame="short" />),
      () => app.clear(),
      () => app.rerender(<Log items={["a", "b"]} frame="back" />),
      () => controls.suspendTerminal(() => void app.stdout.write("editor\n")),
      () => app.unmount(),
    ];
    for (const step of steps) {
      await step();
      await app.settle();
      screens.push(await shown(app.writes));
    }
    return screens;
  });
  expect(here).toEqual(there);
});

test("the app's own stdout.write goes out, and the frame is painted again", async () => {
  const { Log, controls } = logApp(ours);
  const app = mount(ours, <Log items={["a"]} />, LIVE);
  controls.stdout.write("\x1b[2J\x1b[Hcleared\n");
  await app.settle();
  expect(await shown(app.writes)).toMatchObject({ text: "cleared\nframe" });
});

test("the alternate screen shows the end of a tall frame, and the modes are undone", async () => {
  const rows = Array.from({ length: 12 }, (_, row) => row).join("\n");
  const options = { ...LIVE, alternateScreen: true, kittyKeyboard: { mode: "enabled" } } as const;
  const app = mount(ours, <ours.Text>{rows}</ours.Text>, options);
  expect(await shown(app.writes)).toMatchObject({ screen: "alternate", text: rows.slice(4) });
  expect(app.writes.join("")).toContain("\x1b[>1u");
  app.unmount();
  expect(await shown(app.writes)).toMatchObject({ screen: "normal", text: "" });
  expect(app.writes.join("")).toContain("\x1b[<u");
});
