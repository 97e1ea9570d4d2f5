/** A value of `const` or `enum` that text can spell. */
export type Literal = string | number | bigint | boolean;

/** The keywords that discovery reads. The `x-` ones are written by `vendors.ts` and `zod3.ts`. */
export interface JsonSchema {
  $ref?: string;
  $defs?: Record<string, Subschema>;
  type?: string | string[];
  const?: unknown;
  enum?: unknown[];
  anyOf?: Subschema[];
  oneOf?: Subschema[];
  allOf?: Subschema[];
  not?: Subschema;
  description?: string;
  default?: unknown;

  properties?: Record<string, Subschema>;
  required?: string[];
  additionalProperties?: Subschema;
  patternProperties?: Record<string, Subschema>;
  propertyNames?: Subschema;
  items?: Subschema;
  prefixItems?: Subschema[];

  minLength?: number;
  maxLength?: number;
  minItems?: number;
  maxItems?: number;
  minimum?: number;
  maximum?: number;
  exclusiveMinimum?: number;
  exclusiveMaximum?: number;
  multipleOf?: number;
  pattern?: string;
  format?: string;

  /** A type that JSON lacks. */
  "x-type"?: "date" | "bigint";
  /** It takes `undefined`, which JSON Schema can only say of a property. */
  "x-optional"?: boolean;
  /** The user's code sees the input before the stated type applies. */
  "x-preprocessed"?: boolean;
  /** The author's message for an empty value, as in `min(1, "…")`. Flatpack reads that as unset. */
  "x-if-empty"?: unknown;
  /** It has a check whose message cannot be read beforehand, even if it is fixed text. */
  "x-unread-messages"?: boolean;
}

export type Subschema = JsonSchema | boolean;
