import { type Awaitable, andThen, type TransformContext } from "@flatpack/core";
import type { StandardSchemaV1 } from "@standard-schema/spec";
import { holdsPassword } from "./disclosure.ts";

type Result = StandardSchemaV1.Result<unknown>;

interface ZodSchema {
  catch?(recover: (context: { error: StandardSchemaV1.FailureResult }) => void): ZodSchema;
  _zod?: { run(payload: object, context: object): Awaitable<{ value: unknown }> };
}

/**
 * zod's `~standard.validate` starts again when it meets a promise or a throw. That runs checks
 * twice, makes a sync schema look async, and leaves the first promise to crash the process if it
 * rejects. This runs it once, waiting only if it must; `catch` is what words the issues.
 */
function runOnce(schema: StandardSchemaV1 & ZodSchema, value: unknown): Awaitable<Result> {
  if (!schema._zod || !schema.catch) return schema["~standard"].validate(value);
  let failure: Result | undefined;
  const caught = schema.catch(({ error }) => {
    failure = { issues: error.issues };
  }) as Required<ZodSchema>;
  return andThen(caught._zod.run({ value, issues: [] }, { async: true }), (payload) => {
    return failure ?? { value: payload.value };
  });
}

/** Validates once. A throw is reported like an issue, as it may quote a part of a secret too. */
export function validate(
  schema: StandardSchemaV1,
  input: unknown,
  context: TransformContext,
): Awaitable<Result | undefined> {
  const threw = (error: unknown): undefined => {
    const safe = "the schema threw an error (its message may quote a secret)";
    context.reject([], holdsPassword(input) ? safe : `the schema threw ${String(error)}`, safe);
    return undefined;
  };
  try {
    const result = runOnce(schema, input);
    return "then" in result ? result.then(undefined, threw) : result;
  } catch (error) {
    return threw(error);
  }
}
