import { Failure, type Fault } from "@flatpack/remote-source";

/** Why a call to AWS gave no result, in words that are safe to show. */
export class Refusal extends Failure {
  /** The SDK's name for the failure, such as `AccessDeniedException`. */
  readonly code: string | undefined;

  constructor(reason: string, fault: Fault = "final", code?: string) {
    super(code ? `${reason} (${code})` : reason, fault);
    this.code = code;
  }
}

/** What is known of a call so far. */
export interface Progress {
  /** The host and port, once the SDK has found its region and credentials. */
  address?: string;
  /** Why the latest request failed. */
  failure?: Refusal | undefined;
}
