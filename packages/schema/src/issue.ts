import type { StandardSchemaV1 } from "@standard-schema/spec";

/** A standard issue, with what zod, valibot and arktype add to it. */
export interface Issue extends StandardSchemaV1.Issue {
  code?: string;
  kind?: string;
  type?: string;
  received?: string;
  actual?: string;
  expected?: string;
  errors?: Issue[] | Issue[][];
  issues?: Issue[];
  unionErrors?: { issues: Issue[] }[];
}

/** Only the keys are taken: valibot's steps also hold the whole object around them. */
export function pathOf({ path = [] }: Issue): string[] {
  return Array.from(path, (step) => String(typeof step === "object" ? step.key : step));
}

/** Whether a check raised it, which may be the user's own code, and not a type that did not match. */
export function isOwnRule({ code, kind }: Issue): boolean {
  return code === "custom" || code === "predicate" || (!!kind && kind !== "schema");
}

/** What zod and valibot say of an unset value when the author has written nothing. */
const STOCK =
  /^(Required$|Expected .+, received |Invalid (input|date)$|Invalid (input|option|type|key): [eE]xpected|Invalid (literal|enum|discriminator) value)/;

/** Whether an issue about an unset value is in the author's words, and not the library's. */
export function isOwnWording({ code, kind, message, expected }: Issue): boolean {
  // A coercion turns `undefined` into text, whose length or format is beside the point.
  const isAboutType =
    /^invalid_(?!format|string)|^(schema|required|domain|proto|discriminant)$/.test(
      code ?? kind ?? "",
    );
  return isAboutType && !STOCK.test(message) && !message.startsWith(`must be ${expected}`);
}

/** Why each member of a union refused. The union's own message only says "Invalid input". */
export function alternatives({
  code,
  type,
  path = [],
  errors,
  issues,
  unionErrors,
}: Issue): Issue[] {
  if (unionErrors) {
    // zod 3 starts each of their paths at the root.
    const reasons = unionErrors.flatMap((error) => error.issues);
    return reasons.map((reason) => ({ ...reason, path: reason.path?.slice(path.length) }));
  }
  return (code === "invalid_union" ? errors?.flat() : type === "union" && issues) || [];
}

/** The message without the input that a library appends, which may be a whole object. */
export function messageOf(issue: Issue): string {
  const { message, received, actual } = issue;
  const reasons = /^Invalid (input$|type: )/.test(message) ? alternatives(issue) : [];
  if (reasons.length) {
    const each = reasons.map((one) => [pathOf(one).join("."), messageOf(one)].filter(Boolean));
    return `matches none of its alternatives (${each.map((one) => one.join(": ")).join("; ")})`;
  }
  const echoes = [
    ` but received ${received}`,
    `: Received ${received}`,
    `, received '${received}'`,
    ` (was ${actual})`,
  ];
  return echoes.reduce((text, echo) => text.replaceAll(echo, ""), message);
}
