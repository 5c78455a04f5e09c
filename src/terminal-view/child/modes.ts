import type { IParser } from "@xterm/headless";
import type { CursorPosition } from "../../reconciler/index.js";

const SHOW_CURSOR = 25;
const SGR_MOUSE = 1006;
const MODIFY_OTHER_KEYS = 4;
/** By the parameter of DECSCUSR, which has a blinking and a steady form of each. */
const SHAPES = [undefined, "block", "block", "underline", "underline", "bar", "bar"] as const;

type Parameters = (number | number[])[];

/** The modes that a child can set and that the emulator does not tell of. */
export class ChildModes {
  showsCursor = true;
  cursorShape: CursorPosition["shape"];
  hasSgrMouse = false;
  modifiesOtherKeys = false;

  constructor(parser: IParser) {
    // With false, the emulator acts on the sequence too.
    const watch =
      (action: (parameters: Parameters) => void) =>
      (parameters: Parameters = []): boolean => {
        action(parameters);
        return false;
      };
    const onCsi = (id: object, final: string, action: (parameters: Parameters) => void): unknown =>
      parser.registerCsiHandler({ ...id, final }, watch(action));
    onCsi({ prefix: "?" }, "h", (modes) => this.set(modes, true));
    onCsi({ prefix: "?" }, "l", (modes) => this.set(modes, false));
    onCsi({ intermediates: " " }, "q", ([style]) => {
      this.cursorShape = SHAPES[Number(style)];
    });
    onCsi({ prefix: ">" }, "m", ([resource, level]) => {
      if (!resource || resource === MODIFY_OTHER_KEYS) this.modifiesOtherKeys = Number(level) > 0;
    });
    onCsi({ intermediates: "!" }, "p", () => this.resetSoftly());
    parser.registerEscHandler(
      { final: "c" },
      watch(() => {
        this.resetSoftly();
        this.hasSgrMouse = false;
      }),
    );
  }

  private set(modes: Parameters, isOn: boolean): void {
    if (modes.includes(SHOW_CURSOR)) this.showsCursor = isOn;
    if (modes.includes(SGR_MOUSE)) this.hasSgrMouse = isOn;
  }

  private resetSoftly(): void {
    this.showsCursor = true;
    this.cursorShape = undefined;
    this.modifiesOtherKeys = false;
  }
}
