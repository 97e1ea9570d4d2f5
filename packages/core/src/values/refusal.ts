import { brand } from "../contracts/brand.ts";

/** Why a parser refuses a text, worded to follow it. It never holds the text, which may be secret. */
export class Refusal {
  readonly message: string;
  /** What to type instead. It may hold the text, so it is shown only where the text is. */
  readonly mend: string;
  /** What stands in for `mend` otherwise. */
  readonly safeMend: string;

  // Not an Error: a long list may have a refusal for each item, and a stack costs more than a parse.
  constructor(message: string, mend = "", safeMend = "") {
    this.message = message;
    this.mend = mend;
    this.safeMend = safeMend;
  }
}
brand(Refusal, "Refusal");

export function refuse(reason: string, mend?: string, safeMend?: string): never {
  throw new Refusal(reason, mend, safeMend);
}
