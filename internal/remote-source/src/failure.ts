/**
 * What kind of failure it is, which decides for how long it is retried.
 * - `passing`: the store is slow or unavailable. Until the deadline.
 * - `refused`: nothing listens there. Three seconds, or all of a time-out that the user chose.
 * - `rejected`: the store said no, but may soon say yes, as to a new token. Three seconds.
 * - `final`: never.
 */
export type Fault = "passing" | "refused" | "rejected" | "final";

/** What went wrong, in words for an operator, and whether another attempt may help. */
export class Failure extends Error {
  readonly fault: Fault;
  /** The host at fault, where a store has several. */
  readonly address: string | undefined;
  /** The store is out of reach or unavailable, as against denying us or being set up wrongly. */
  isOutage: boolean;

  constructor(message: string, fault: Fault = "final", address?: string) {
    super(message);
    this.fault = fault;
    this.address = address;
    this.isOutage = fault === "passing" || fault === "refused";
  }
}

/** A request was still pending when its caller aborted or its time was up. */
export class NoAnswer extends Failure {
  constructor(waited: number) {
    const time = waited < 1000 ? `${waited} ms` : `${Math.round(waited / 100) / 10} s`;
    super(`no answer after ${time}`, "passing");
  }
}
