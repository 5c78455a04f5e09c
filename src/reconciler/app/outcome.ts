/** How an app ended. */
export type Ending = { readonly result: unknown } | { readonly error: unknown };

/** The promise behind `waitUntilExit`. An error that nobody waits for is never silent. */
export class Outcome {
  /** Set as soon as the app is asked to end. */
  ending: Ending | null = null;
  private isAwaited = false;
  private settle: (ending: Ending) => void = () => {};
  private readonly promise = new Promise<unknown>((resolve, reject) => {
    this.settle = (ending) => ("error" in ending ? reject(ending.error) : resolve(ending.result));
  });

  wait(): Promise<unknown> {
    this.isAwaited = true;
    return this.promise;
  }

  /** The first ending counts, except that an error beats a result. */
  decide(ending: Ending): void {
    if (this.ending === null || ("error" in ending && !("error" in this.ending))) {
      this.ending = ending;
    }
  }

  /** Throws the error that ended the app, if one did. */
  rethrow(): void {
    if (this.ending === null || !("error" in this.ending)) return;
    this.isAwaited = true;
    throw this.ending.error;
  }

  /** An app on a stream of its own may be one of many, so its error must not end the process. */
  announce(endsProcess: boolean): void {
    if (!endsProcess) {
      this.promise.catch((error) => this.isAwaited || console.error(error));
    }
    this.settle(this.ending ?? { result: undefined });
  }
}
