import type { Attempt } from "@flatpack/remote-source";
import type { Progress, Refusal } from "./refusal.ts";

/** Inside the SDK's own retries, and after it has found the credentials. */
const EACH_REQUEST = { step: "finalizeRequest", priority: "low" } as const;

/** What is used here of a command of the SDK. */
export interface Command<Output> {
  middlewareStack: { add(middleware: never, options: typeof EACH_REQUEST): void };
  resolveMiddleware(...args: never[]): (args: never) => Promise<{ output: Output }>;
}

interface Host {
  hostname: string;
  port?: number;
}

export function hostOf({ hostname, port }: Host): string {
  return port ? `${hostname}:${port}` : hostname;
}

/**
 * Notes the address and the failure of each request that a command sends, for a caller that gives
 * up before the SDK. Only the wait for an answer is hedged, and not the SDK's pauses, so a service
 * that is throttling gets no extra requests.
 */
export function track(
  command: Command<unknown>,
  progress: Progress,
  word: (error: unknown) => Refusal,
  hedge: Attempt["hedge"] = (request) => request,
): void {
  const middleware =
    (next: (args: unknown) => Promise<unknown>) =>
    async (args: { request: Host }): Promise<unknown> => {
      progress.address = hostOf(args.request);
      try {
        return await hedge(next(args), () => {
          progress.failure = undefined;
        });
      } catch (error) {
        if ((error as Error)?.name !== "AbortError") progress.failure = word(error);
        throw error;
      }
    };
  command.middlewareStack.add(middleware as never, EACH_REQUEST);
}
