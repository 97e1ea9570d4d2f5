import type { TransformContext } from "@flatpack/core";
import type { StandardSchemaV1 } from "@standard-schema/spec";
import type { Binding } from "./binding.ts";
import { brokenRules } from "./broken-rules.ts";
import type { Form } from "./form.ts";

type Issue = StandardSchemaV1.Issue;

/** What was validated. */
export interface Subject {
  binding: Binding;
  input: unknown;
  /** The messages that are written out in the schema. */
  wording: ReadonlySet<unknown>;
}

const WITHHELD = "fails a check in the schema (its message may quote a secret)";

/** Only the keys are taken: valibot's steps also hold the whole object around them. */
function pathOf({ path = [] }: Issue): string[] {
  return Array.from(path, (step) => String(typeof step === "object" ? step.key : step));
}

/** The message without the input that valibot and arktype append, which may be a whole object. */
function withoutInput(issue: Issue): string {
  const { message, received, actual } = issue as Issue & { received?: string; actual?: string };
  return [` but received ${received}`, `: Received ${received}`, ` (was ${actual})`].reduce(
    (text, echo) => text.replaceAll(echo, ""),
    message,
  );
}

function formAt(form: Form | undefined, step: string): Form | undefined {
  if (form?.kind === "object") return form.properties.get(step);
  return form && "item" in form ? form.item : undefined;
}

/** Words the issues of one path, as they are and without anything that comes from the input. */
function word(subject: Subject, path: string[], issues: Issue[]): [string, string] {
  let binding: Binding | undefined = subject.binding;
  let form: Form | undefined = binding.form;
  let value = subject.input;
  // The engine names the field; the rest of the path leads into a value that was read whole.
  const inside: string[] = [];
  const safeInside: string[] = [];
  for (const step of path) {
    const isDeclared = form?.kind === "object" && form.properties.has(step);
    binding = binding?.child?.(step);
    form = formAt(form, step);
    value = (value as Record<string, unknown> | null | undefined)?.[step];
    if (binding) continue;
    inside.push(step);
    safeInside.push(isDeclared ? step : "*");
  }
  const messages = issues.map(withoutInput);
  const fixed = messages.filter((message) => subject.wording.has(message));
  const rules = fixed.length < messages.length ? brokenRules(value, form?.rules ?? {}) : [];
  const safe = [...fixed, ...rules];
  if (!safe.length) safe.push(value === undefined && form ? "is required" : WITHHELD);
  const join = (steps: string[], parts: string[]): string =>
    (steps.length ? `at ${steps.join(".")}: ` : "") + [...new Set(parts)].join("; ");
  return [join(inside, messages), join(safeInside, safe)];
}

/** Hands a schema's issues to the engine, one problem for each path. */
export function reportIssues(
  issues: readonly Issue[],
  subject: Subject,
  context: TransformContext,
): void {
  const byPath = new Map<string, Issue[]>();
  for (const issue of issues.length ? issues : [{ message: "is refused by the schema" }]) {
    const path = JSON.stringify(pathOf(issue));
    const found = byPath.get(path) ?? [];
    found.push(issue);
    byPath.set(path, found);
  }
  for (const [text, found] of byPath) {
    const path: string[] = JSON.parse(text);
    context.reject(path, ...word(subject, path, found));
  }
}
