import { isPlain } from "@flatpack/traverse";
import type { Form } from "./form.ts";

/** Ties one part of a schema to the field that loads it. */
export interface Binding {
  form: Form;
  /** What the engine loads. */
  field: unknown;
  /** The field is an `optional()` with a `requiredWhen`. */
  isConditional?: boolean | undefined;
  /** Turns what was loaded into the schema's input. */
  toInput(loaded: unknown): unknown;
  /** Puts each secret of the schema's output back in a `Secret`. Absent if it holds none. */
  conceal?(output: unknown, input: unknown): unknown;
  /** The binding of a property or item. Absent if the field is loaded as a whole. */
  child?(step: string): Binding | undefined;
}

/** The binding of a field that loads just what the schema takes. */
export function direct(form: Form, field: unknown): Binding {
  return { form, field, toInput: (loaded) => loaded };
}

/**
 * The schema's input so far, for a `defaultFrom` or `requiredWhen`. Each property is read only on
 * demand, since the engine takes reading a field that has failed as depending on it.
 */
export function inputSoFar({ form, child, toInput }: Binding, loaded: unknown): unknown {
  if (form.kind !== "object" || !child || !isPlain(loaded)) return toInput(loaded);
  const input = {};
  for (const name of form.properties.keys()) {
    const inner = child(name);
    const get = (): unknown => inner && inputSoFar(inner, loaded[name]);
    Object.defineProperty(input, name, { get, enumerable: true });
  }
  return input;
}
