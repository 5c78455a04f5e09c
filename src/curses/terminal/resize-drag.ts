/** The quiet that ends a drag. tmux rewraps at every step, but reports a size only every 250 ms. */
const QUIET_MS = 320;

/**
 * A run of resizes on a terminal that rewraps. An inline frame painted in its course would be
 * rewrapped again at each step, and may be painted for a width that has already passed.
 */
export class ResizeDrag {
  private timer: NodeJS.Timeout | undefined;
  private endsAt = 0;

  constructor(private readonly onEnd: () => void) {}

  get isOn(): boolean {
    return this.timer !== undefined;
  }

  noteResize(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.end(), QUIET_MS);
    this.endsAt = performance.now() + QUIET_MS;
  }

  /** Stands in for the timer while a program keeps the event loop waiting. */
  poll(): void {
    if (performance.now() >= this.endsAt) this.end();
  }

  end(): void {
    if (!this.isOn) return;
    clearTimeout(this.timer);
    this.timer = undefined;
    this.onEnd();
  }
}
