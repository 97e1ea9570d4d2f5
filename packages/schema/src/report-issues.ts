import type { TransformContext } from "@flatpack/core";
import type { Binding } from "./binding.ts";
import { brokenRules } from "./broken-rules.ts";
import { leakTest } from "./disclosure.ts";
import type { Form } from "./form.ts";
import { alternatives, type Issue, isOwnRule, isOwnWording, messageOf, pathOf } from "./issue.ts";

/** What was validated. */
export interface Subject {
  binding: Binding;
  input: unknown;
  /** The messages that are written out in the schema. */
  wording: ReadonlySet<unknown>;
}

type LeakTest = (message: string) => boolean;

const WITHHELD = "fails a check in the schema (its message may quote a secret)";

function formAt(form: Form | undefined, step: string): Form | undefined {
  if (form?.kind === "object") return form.properties.get(step);
  return form && "item" in form ? form.item : undefined;
}

function join(steps: string[], parts: string[]): string {
  return (steps.length ? `at ${steps.join(".")}: ` : "") + [...new Set(parts)].join("; ");
}

/** Words the issues of one path, as they are and without anything that comes from the input. */
function word(
  subject: Subject,
  path: string[],
  issues: Issue[],
  leaks: LeakTest,
): [string, string] {
  let binding: Binding | undefined = subject.binding;
  let form: Form | undefined = binding.form;
  let value = subject.input;
  // The engine names the field; the rest of the path leads into a value that was read whole.
  const inside: string[] = [];
  const safeInside: string[] = [];
  for (const step of path) {
    const isDeclared = form?.kind === "object" && form.properties.has(step);
    form = formAt(form, step);
    value = (value as Record<string, unknown> | null | undefined)?.[step];
    binding = isDeclared || value !== undefined ? binding?.child?.(step) : undefined;
    if (binding) continue;
    inside.push(step);
    safeInside.push(isDeclared ? step : "*");
  }
  const isAbsent = value === undefined && !!form && !issues.some(isOwnRule);
  if (isAbsent && binding && form?.kind !== "object") {
    const own = issues.find(isOwnWording)?.message ?? form?.rules?.["x-if-empty"];
    // With no message, the engine says only that it is required.
    const message = typeof own === "string" ? own : "";
    return [message, subject.wording.has(message) ? message : ""];
  }

  const messages = issues.map(messageOf);
  // Otherwise one password among an app's variables would hide all its rules on the whole object.
  const isTrusted = form?.kind === "object" && form.rules?.["x-unread-messages"] && binding?.child;
  const fixed = messages.filter((text) => subject.wording.has(text) || (isTrusted && !leaks(text)));
  const rules = fixed.length < messages.length ? brokenRules(value, form?.rules ?? {}) : [];
  const safe = [...fixed, ...rules];
  if (!safe.length) {
    const isUnion = issues.some((issue) => alternatives(issue).length);
    safe.push(isAbsent ? "is required" : isUnion ? "matches none of its alternatives" : WITHHELD);
  }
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
  const leaks = leakTest(subject.binding, subject.input);
  for (const [text, found] of byPath) {
    const path: string[] = JSON.parse(text);
    const [message, safeMessage] = word(subject, path, found, leaks);
    // A rule on an object sees all its values, and may report under any of them.
    context.reject(path, leaks(message) ? safeMessage : message, safeMessage);
  }
}
