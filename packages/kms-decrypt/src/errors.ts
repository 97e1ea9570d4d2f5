import { Refusal } from "@flatpack/aws-client";

/** A refusal whose cause is the stored value, found without KMS. */
export class BadCiphertext extends Refusal {}

/** Whether the stored value is at fault, as against the service or the set-up. */
export function blamesValue(refusal: Refusal): boolean {
  return (
    refusal instanceof BadCiphertext ||
    /^(InvalidCiphertext|IncorrectKey)Exception$/.test(refusal.code ?? "")
  );
}
