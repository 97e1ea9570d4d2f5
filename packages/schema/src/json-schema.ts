/** A value of `const` or `enum` that text can spell. */
export type Literal = string | number | bigint | boolean;

/** The keywords that discovery reads. The `x-` ones are written by the hooks in `vendors.ts`. */
export interface JsonSchema {
  $ref?: string;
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
}

export type Subschema = JsonSchema | boolean;
