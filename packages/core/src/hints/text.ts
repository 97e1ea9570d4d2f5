import { BadValue } from "../errors/problem.ts";
import type { Load } from "../load/load.ts";
import type { Reading } from "../load/reading.ts";
import type { Found } from "../lookup/source.ts";
import { locate } from "../report/locate.ts";
import { ORDINARY, TEXT_RULES, type TextRule } from "./text-rules.ts";

function ruleFor(reading: Reading, found: Found): TextRule | undefined {
  const { options, place } = reading.field;
  const text = found.entry.value;
  if (
    ORDINARY.test(text) ||
    found.entry.members ||
    options.raw ||
    (options.verbatim ?? place.verbatim)
  )
    return undefined;
  return TEXT_RULES.find(
    ({ pattern, when }) => pattern.test(text) && (!when || when(found, reading)),
  );
}

/** What else to say of a text that was refused, if it is plainly not the value. */
export function adviceOn(reading: Reading, found: Found): string | undefined {
  return ruleFor(reading, found)?.advice;
}

/** Notes a doubt about one field's text, if there is one. The value stays as it is. */
export function checkText(load: Load, reading: Reading): void {
  const { found, state, failed } = reading;
  const rule =
    found && state === "set" && !failed && !reading.field.readsItself && ruleFor(reading, found);
  if (!rule) return;
  const isWarning = rule.isWarning?.(found, reading);
  // A list and its items are one variable, which gets one hint.
  if (
    !isWarning &&
    load.doubted.has(found.name) &&
    (found.place || load.doubted.get(found.name) === found.source)
  )
    return;
  load.doubted.set(found.name, found.source);
  (isWarning ? load.warnings : load.hints).add(
    () => new BadValue(rule.advice, locate(load, reading)),
  );
}

/** Whether any rule may fit the text of a field. */
export function hasUnusualText({ found }: Reading): boolean {
  return !!found && !ORDINARY.test(found.entry.value);
}

export function noteDoubtfulText(load: Load, readings: Reading[]): void {
  for (const reading of readings) checkText(load, reading);
}
