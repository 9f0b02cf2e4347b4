/** For requests that follow typing: each cancels the one before, whose reply is never seen. */
export class Latest {
  #current: AbortController | undefined;

  /** What `call` gives or throws; or `undefined` if another call, or `cancel`, came first. */
  async run<T>(call: (signal: AbortSignal) => Promise<T>): Promise<T | undefined> {
    this.cancel();
    const { signal } = (this.#current = new AbortController());
    try {
      const result = await call(signal);
      return signal.aborted ? undefined : result;
    } catch (error) {
      if (signal.aborted) return undefined;
      throw error;
    }
  }

  cancel(): void {
    this.#current?.abort();
  }
}
