import type { JsonSchema } from "./json-schema.ts";

function matches(text: string, pattern: string): boolean {
  // A JSON Schema does not keep the flags, so the text passes if it does with any.
  return ["is", "isu"].some((flags) => {
    try {
      return new RegExp(pattern, flags).test(text);
    } catch {
      return false;
    }
  });
}

/**
 * The rules of a JSON Schema that a value breaks. Every word is fixed or comes from the schema,
 * so they can be shown for a secret.
 */
export function brokenRules(value: unknown, rules: JsonSchema): string[] {
  const broken: string[] = [];
  const check = (
    limit: number | undefined,
    holds: (limit: number) => boolean,
    rule: string,
  ): void => {
    if (limit !== undefined && !holds(limit)) broken.push(rule.replace("#", String(limit)));
  };
  if (typeof value === "number") {
    check(rules.minimum, (limit) => value >= limit, "must be at least #");
    check(rules.maximum, (limit) => value <= limit, "must be at most #");
    check(rules.exclusiveMinimum, (limit) => value > limit, "must be more than #");
    check(rules.exclusiveMaximum, (limit) => value < limit, "must be less than #");
    check(rules.multipleOf, (step) => Number.isInteger(value / step), "must be a multiple of #");
  } else if (Array.isArray(value)) {
    check(rules.minItems, (limit) => value.length >= limit, "must have at least # items");
    check(rules.maxItems, (limit) => value.length <= limit, "must have at most # items");
  } else if (typeof value === "string") {
    const { pattern, format, type } = rules;
    check(
      rules.minLength,
      (limit) => value.trim().length >= limit,
      "must have at least # characters",
    );
    check(rules.maxLength, (limit) => value.length <= limit, "must have at most # characters");
    if (pattern !== undefined && !matches(value, pattern)) {
      // The pattern of a named format, such as an email address, helps nobody.
      broken.push(
        pattern.length > 60 && format ? `must be a valid ${format}` : `must match /${pattern}/`,
      );
    }
    if (/^ur[il]$/.test(format ?? "") && !URL.canParse(value)) broken.push("must be a URL");
    if (typeof type === "string" && type !== "string")
      broken.push(`must be of type ${type}, not text`);
  }
  return broken;
}
