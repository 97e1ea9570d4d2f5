import type { Form } from "./form.ts";

/** Ties one part of a schema to the field that loads it. */
export interface Binding {
  form: Form;
  /** What the engine loads. */
  field: unknown;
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
