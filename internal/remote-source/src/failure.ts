/** A `passing` fault is retried until the deadline, `refused` for three seconds, `final` never. */
export type Fault = "passing" | "refused" | "final";

/** What went wrong, in words for an operator, and whether another attempt may help. */
export class Failure extends Error {
  readonly fault: Fault;
  /** The host at fault, where a store has several. */
  readonly address: string | undefined;

  constructor(message: string, fault: Fault = "final", address?: string) {
    super(message);
    this.fault = fault;
    this.address = address;
  }
}

/** A request was still pending when its caller aborted or its time was up. */
export class NoAnswer extends Failure {
  constructor(waited: number) {
    const time = waited < 1000 ? `${waited} ms` : `${Math.round(waited / 100) / 10} s`;
    super(`no answer after ${time}`, "passing");
  }
}
