/** Why a parser refuses a text, worded to follow it. It never holds the text, which may be secret. */
export class Refusal extends Error {}

export function refuse(reason: string): never {
  throw new Refusal(reason);
}
