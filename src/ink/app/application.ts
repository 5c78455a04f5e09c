import { createElement, type ReactNode } from "react";
import { isStandardOutput, type OutputStream, openScreen } from "../../curses/host.js";
import { Application, type Display, wantsScreenReader } from "../../reconciler/extension.js";
import { AppBox } from "../components/app-box.js";
import { ErrorBoundary } from "../components/error-screen.js";
import { followChalk } from "../nodes/color-level.js";
import { kittyFlags } from "../services/kitty.js";
import { type ServiceOptions, Services } from "../services/services.js";
import { asFlowing, type Tap, tap } from "../services/streams.js";
import { TextDisplay } from "../services/text-display.js";
import { AlternateDisplay, MainDisplay } from "./displays.js";
import { isInteractive, type RenderOptions } from "./options.js";
import { routeConsole } from "./route-console.js";
import { InkScene } from "./scene.js";

/** How long Ink waits for the rest of a sequence after an Esc. */
const ESC_DELAY_MS = 20;

function openDisplay(options: RenderOptions, streams: ServiceOptions, tapped: Tap | null): Display {
  const input = streams.stdin && asFlowing(streams.stdin);
  if (options.debug || !isInteractive(options, streams.stdout)) {
    return new TextDisplay(streams.stdout, input, !!options.debug);
  }
  const output = tapped?.output ?? (streams.stdout as OutputStream);
  const transcript = wantsScreenReader({ screenReader: options.isScreenReaderEnabled });
  const inline = transcript || !options.alternateScreen;
  // Told that a stream is interactive, Ink takes it for an xterm.
  const type = process.env.TERM === "dumb" ? "xterm" : process.env.TERM || "xterm-256color";
  // Many Ink apps listen to stdin themselves, and would take the terminal's replies for keys.
  const { kittyKeyboard } = options;
  const query = !!kittyKeyboard && (kittyKeyboard.mode ?? "auto") === "auto";
  const screen = openScreen({ type, output, input, env: process.env, inline, transcript, query });
  screen.terminal.passesCommands = true;
  return inline ? new MainDisplay(screen) : new AlternateDisplay(screen);
}

/** One of our apps, set up as Ink's options ask. */
export class InkApplication extends Application {
  declare readonly scene: InkScene;
  readonly services: Services;

  constructor(options: RenderOptions, streams: ServiceOptions) {
    const { stdout } = streams;
    // The core catches what is written to the process's own streams.
    const tapped = "fd" in stdout ? null : tap(stdout);
    const display = openDisplay(options, streams, tapped);
    const { maxFps = 30, isScreenReaderEnabled: screenReader, kittyKeyboard } = options;
    const isText = display instanceof TextDisplay;
    super(
      display,
      {
        maxFps: isText || !(maxFps > 0) ? undefined : maxFps,
        exitOnCtrlC: streams.exitOnCtrlC,
      },
      { Scene: InkScene, onCaughtError() {}, cleansUpLast: true },
    );
    const { keyboard, terminal } = display.screen;
    const services = new Services(this, streams);
    this.services = services;
    this.scene.onRender = options.onRender;
    this.disposers.push(() => services.input.read(false));
    if (process.env.ESCDELAY === undefined) keyboard.escDelay = ESC_DELAY_MS;
    if (isText && wantsScreenReader({ screenReader })) display.readOut(this.scene);
    if (isText) followChalk(this.scene);
    else if (tapped !== null) this.disposers.push(tapped.divert(services.write));
    if (
      options.patchConsole !== false &&
      !options.debug &&
      !isStandardOutput(stdout as OutputStream)
    ) {
      this.disposers.push(routeConsole(services.write, services.writeError));
    }
    if (kittyKeyboard && kittyKeyboard.mode !== "disabled") {
      const { mode, flags = ["disambiguateEscapeCodes"] } = kittyKeyboard;
      const bits = flags.reduce((sum, name) => sum | kittyFlags[name], 0);
      terminal.setKittyFlags(bits, mode === "enabled");
    }
  }

  override get hasScreenReader(): boolean {
    return this.display instanceof TextDisplay ? this.display.isSpoken : super.hasScreenReader;
  }

  /** As in Ink, the terminal is the program's again when this returns, even in a handler or effect. */
  override exit(result?: unknown): void {
    super.exit(result);
    if (!this.scene.isBusy) this.close();
  }

  /** Commits `node`. With `showsErrors`, an error is drawn in its place as the app ends. */
  override render(node: ReactNode, showsErrors = true): void {
    const onError = this.services.exit;
    const isGuarded = showsErrors && this.companion === undefined;
    const guarded = isGuarded ? createElement(ErrorBoundary, { onError }, node) : node;
    super.render(createElement(AppBox, null, guarded));
  }

  protected override close(): void {
    if (this.isClosed) return;
    super.close();
    this.services.input.letGo();
  }
}
