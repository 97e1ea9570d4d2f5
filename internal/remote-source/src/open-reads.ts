/** The reads of one source that are under way, which its `close` must end. */
export class OpenReads {
  readonly #running = new Set<AbortController>();

  /**
   * Runs `read` with a signal that aborts with `signal`, or on `abortAll`. A failure is thrown as
   * `report` gives it; `isClosed` says that `abortAll` came first.
   */
  async run<T>(
    signal: AbortSignal | undefined,
    read: (signal: AbortSignal) => Promise<T>,
    report: (error: unknown, isClosed: boolean) => unknown,
  ): Promise<T> {
    const controller = new AbortController();
    const abort = (): void => controller.abort();
    if (signal?.aborted) abort();
    signal?.addEventListener("abort", abort);
    this.#running.add(controller);
    try {
      return await read(controller.signal);
    } catch (error) {
      throw report(error, !this.#running.has(controller));
    } finally {
      signal?.removeEventListener("abort", abort);
      this.#running.delete(controller);
    }
  }

  abortAll(): void {
    for (const controller of this.#running) controller.abort();
    this.#running.clear();
  }
}
