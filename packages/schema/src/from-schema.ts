import { type Awaitable, andThen, type TransformContext, transform } from "@flatpack/core";
import type { StandardSchemaV1 } from "@standard-schema/spec";
import { bind } from "./bind.ts";
import { discover } from "./discover.ts";
import type { FromSchemaOptions, Overrides } from "./options.ts";
import type { Concealed, Path, SecretPath } from "./paths.ts";
import { reportIssues } from "./report-issues.ts";
import { validate } from "./validate.ts";
import { isZod3 } from "./zod3.ts";

/**
 * Turns a Standard Schema (zod, valibot, arktype) into a shape or a field. Its fields are read by
 * name and converted from text; the schema then validates once and applies its defaults. Throws a
 * `ConfigError` if a field's type cannot be discovered, or a path in `fields` does not exist.
 */
export function fromSchema<
  Schema extends StandardSchemaV1,
  Fields extends { [P in Path<StandardSchemaV1.InferInput<Schema>>]?: unknown } = Record<
    never,
    never
  >,
>(
  schema: Schema,
  options?: FromSchemaOptions<Fields & Overrides<Fields, StandardSchemaV1.InferInput<Schema>>>,
): Concealed<StandardSchemaV1.InferOutput<Schema>, SecretPath<Fields>>;
export function fromSchema(
  schema: StandardSchemaV1,
  { fields = {}, ...options }: FromSchemaOptions = {},
): unknown {
  if (typeof schema?.["~standard"]?.validate !== "function") {
    const needed = isZod3(schema)
      ? "zod 3.24 or later"
      : "a Standard Schema, such as one of zod, valibot or arktype";
    throw new TypeError(`fromSchema needs ${needed}`);
  }
  const { form, wording } = discover(schema);
  const binding = bind(form, fields);

  function run(loaded: unknown, context: TransformContext): Awaitable<unknown> {
    const input = binding.toInput(loaded);
    return andThen(validate(schema, input, context), (result) => {
      if (result?.issues) return reportIssues(result.issues, { binding, input, wording }, context);
      return binding.conceal ? binding.conceal(result?.value, input) : result?.value;
    });
  }

  return transform(binding.field, run, { ...options, partial: true });
}
