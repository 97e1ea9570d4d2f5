import {
  BadValue,
  bigint,
  boolean,
  date,
  int,
  number,
  oneOf,
  parse,
  string,
  type TransformContext,
  transform,
} from "@flatpack/core";
import type { ScalarForm, ScalarType } from "./form.ts";

const TYPES: Record<ScalarType, { field: () => unknown; noun: string }> = {
  string: { field: string, noun: "text" },
  number: { field: number, noun: "a number" },
  integer: { field: int, noun: "an integer" },
  bigint: { field: bigint, noun: "an integer" },
  boolean: { field: boolean, noun: "a boolean" },
  date: { field: date, noun: "an ISO 8601 date" },
};

function attempt(text: string, field: unknown): unknown {
  try {
    return parse(text, field);
  } catch (error) {
    if (error instanceof BadValue) return undefined;
    throw error;
  }
}

/** Converts text to the literal that it spells, or else to the type. */
function convert(text: string, { type, literals }: ScalarForm, context: TransformContext): unknown {
  const spelled = attempt(text, oneOf(literals.map(String)));
  const value =
    literals.find((literal) => String(literal) === spelled) ??
    (type && attempt(text, TYPES[type].field()));
  if (value === undefined) {
    const message = `must be ${[...(type ? [TYPES[type].noun] : []), ...literals].join(" or ")}`;
    context.reject([], message, message);
  }
  return value;
}

/** The field that reads a single value. */
export function scalarField(form: ScalarForm): unknown {
  const { type, literals } = form;
  if (type && !literals.length) return TYPES[type].field();
  if (!type && literals.every((value) => typeof value === "boolean")) return boolean();
  const choices = literals.filter(
    (value) => typeof value === "string" || typeof value === "number",
  );
  if (!type && choices.length === literals.length) return oneOf(choices);
  return transform(string(), (text, context) => convert(text, form, context));
}
