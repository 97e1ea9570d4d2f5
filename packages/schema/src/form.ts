import type { JsonSchema, Literal } from "./json-schema.ts";

export type ScalarType = "string" | "number" | "integer" | "bigint" | "boolean" | "date";

/** What is known of an input, whatever its structure. */
export interface Notes {
  description?: string;
  /** Only ever shown. The schema applies its defaults itself. */
  default?: unknown;
  nullable?: boolean;
  /** It may be left out. */
  optional?: boolean;
  /** A property that only some members of a union have, so the output may lack it. */
  conditional?: boolean;
  /** Its bounds, pattern and format. */
  rules?: JsonSchema;
}

/** One of the literals, or any value of the type. */
export interface ScalarForm extends Notes {
  kind: "scalar";
  type?: ScalarType;
  literals: Literal[];
}

export interface ObjectForm extends Notes {
  kind: "object";
  properties: Map<string, Form>;
  /** The objects of a union. */
  members?: ObjectForm[];
}

export interface CollectionForm extends Notes {
  kind: "list" | "map";
  item: Form;
  /** The length of a tuple. */
  max?: number;
}

/** An input that text cannot be converted to without a guess. */
export interface UnreadableForm extends Notes {
  kind: "unreadable";
  /** Worded to follow the path. */
  reason: string;
}

/** `json` is a structure with no fixed set of names. `nothing` takes no value, except maybe null. */
export interface BareForm extends Notes {
  kind: "json" | "nothing";
}

/** The input that a schema takes, reduced to what decides how text is converted. */
export type Form = ScalarForm | ObjectForm | CollectionForm | UnreadableForm | BareForm;

export function unreadable(reason: string): Form {
  return { kind: "unreadable", reason };
}

/** Whether it takes strings and nothing else. */
export function isText(form: Form): form is ScalarForm {
  if (form.kind !== "scalar") return false;
  return form.type ? form.type === "string" : form.literals.every((v) => typeof v === "string");
}
