import { holdsCommand } from "./commands.js";
import type { Conversation } from "./conversation.js";
import type { Terminal } from "./terminal.js";
import type { TerminalOwner } from "./terminal-owner.js";

/**
 * Shows a program's own output. Text is printed as the console's is. What holds a command goes out
 * as it is, from where an inline frame began, and all is then painted again.
 */
export class Printer {
  private isRepaintDue = false;

  constructor(
    private readonly terminal: Terminal,
    private readonly screen: TerminalOwner,
    private readonly conversation: Conversation,
  ) {}

  print(text: string): void {
    const { terminal } = this;
    const { updater } = this.screen;
    if (!terminal.isActive || terminal.plain) {
      terminal.write(text);
      return;
    }
    terminal.releaseHeldText();
    if (!holdsCommand(text)) {
      updater.printAbove(text);
    } else if (terminal.inline) {
      if (this.conversation.hasBegun) terminal.write(updater.leave(true));
      terminal.write(updater.takePrinted());
      terminal.write(text);
    } else {
      terminal.write(text);
      updater.invalidate();
    }
    this.repaintSoon();
  }

  private repaintSoon(): void {
    if (this.isRepaintDue) return;
    this.isRepaintDue = true;
    queueMicrotask(() => {
      this.isRepaintDue = false;
      this.terminal.repaint();
    });
  }
}
