import type { StandardSchemaV1 } from "@standard-schema/spec";

/** A standard issue, with what zod, valibot and arktype add to it. */
export interface Issue extends StandardSchemaV1.Issue {
  code?: string;
  kind?: string;
  type?: string;
  received?: string;
  actual?: string;
  errors?: Issue[] | Issue[][];
  issues?: Issue[];
}

/** Only the keys are taken: valibot's steps also hold the whole object around them. */
export function pathOf({ path = [] }: Issue): string[] {
  return Array.from(path, (step) => String(typeof step === "object" ? step.key : step));
}

/** Whether a check raised it, which may be the user's own code, and not a type that did not match. */
export function isOwnRule({ code, kind }: Issue): boolean {
  return code === "custom" || code === "predicate" || (!!kind && kind !== "schema");
}

/** Why each member of a union refused. The union's own message only says "Invalid input". */
export function alternatives({ code, type, errors, issues }: Issue): Issue[] {
  return (code === "invalid_union" ? errors?.flat() : type === "union" && issues) || [];
}

/** The message without the input that valibot and arktype append, which may be a whole object. */
export function messageOf(issue: Issue): string {
  const { message, received, actual } = issue;
  const reasons = /^Invalid (input$|type: )/.test(message) ? alternatives(issue) : [];
  if (reasons.length) {
    const each = reasons.map((one) => [pathOf(one).join("."), messageOf(one)].filter(Boolean));
    return `matches none of its alternatives (${each.map((one) => one.join(": ")).join("; ")})`;
  }
  return [` but received ${received}`, `: Received ${received}`, ` (was ${actual})`].reduce(
    (text, echo) => text.replaceAll(echo, ""),
    message,
  );
}
