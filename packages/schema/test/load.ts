import { inspect } from "node:util";
import { ConfigError, type Infer, objectGetter, Unmarshaller } from "@flatpack/core";

/** Loads a shape from variables, with no promise. */
export function load<S extends object>(shape: S, variables: object = {}): Infer<S> {
  return new Unmarshaller(objectGetter(variables, { name: "test" })).unmarshalSync(shape);
}

/** The `ConfigError` that a call throws. */
export function failure(call: () => unknown): ConfigError {
  try {
    call();
  } catch (error) {
    if (error instanceof ConfigError) return error;
    throw error;
  }
  throw new Error("expected a ConfigError");
}

/** Each problem of a failing call as `Class NAME reason`. */
export function problems(call: () => unknown): string[] {
  return failure(call).errors.map(({ name, variable, reason }) =>
    [name, variable, reason].filter(Boolean).join(" "),
  );
}

/** Every way in which an error may be printed. */
export function renderings(error: ConfigError): string {
  return [error.stack, JSON.stringify(error), inspect(error.errors, { depth: 9 })].join("\n");
}
