import type { GetOptions } from "../contracts/getter.ts";
import { holdsSecret } from "../fields/field.ts";
import type { Reading } from "../load/reading.ts";
import { isSensitiveField } from "./disclosure.ts";

/** What a source is told of the field that it is asked for. */
export function queryOf({ field, names, at }: Reading): GetOptions {
  return {
    type: field.type,
    secret: holdsSecret(field),
    sensitive: isSensitiveField(field, names),
    allowEmpty: !!field.options.allowEmpty,
    listed: !!at.listed,
    peek: false,
  };
}
