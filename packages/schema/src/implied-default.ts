import { describe, optional, parse } from "@flatpack/core";
import type { Binding } from "./binding.ts";
import { same } from "./same.ts";

/**
 * The default to show for a field. One in a JSON Schema may be of the output's type, or a stand-in
 * for what JSON cannot hold, so it is kept only if its text reads back as the same value.
 */
export function impliedDefault({ form, field, toInput }: Binding): unknown {
  const given = form.default;
  // A Date is as likely to be the time of the call as a fixed one.
  if (given === undefined || given === null || given instanceof Date) return undefined;
  try {
    const [setting] = describe({ field: optional(field, { impliedDefault: given }) });
    if (setting?.sensitive) return given;
    const text = setting?.default;
    return text !== undefined && same(toInput(parse(text, field)), given) ? given : undefined;
  } catch {
    return undefined;
  }
}
