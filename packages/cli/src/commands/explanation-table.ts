import type { Explanation, FieldExplanation } from "@flatpack/core";
import { printable } from "@flatpack/disclosure";
import { columns } from "../text/columns.ts";
import { display } from "../text/display.ts";
import type { Paint } from "../text/paint.ts";
import { report } from "../text/report.ts";

const MAX_VALUE_LENGTH = 60;

function shorten(text: string): string {
  const start = Array.from(text.slice(0, MAX_VALUE_LENGTH * 2))
    .slice(0, MAX_VALUE_LENGTH)
    .join("");
  return start === text ? text : `${start}…`;
}

/** An explanation for a terminal. Long values are cut short unless `isWhole`. */
export function explanationTable(
  { fields, unused, problems, omitted, warnings }: Explanation,
  paint: Paint,
  isWhole: boolean,
): string {
  const show = (value: string): string => (isWhole ? display(value) : shorten(display(value)));

  function rowsOf(field: FieldExplanation, indent = ""): string[][] {
    const { name, value, origin = "", overrode, items = [] } = field;
    const lost = overrode.map((other) => {
      const alias = other.name === name ? "" : `${other.name}=`;
      return printable(`${alias}${show(other.value)}${other.origin ? ` (${other.origin})` : ""}`);
    });
    const absent = paint("dim", origin ? "(unreadable)" : "(not set)");
    const row = [
      indent + printable(name),
      value === undefined ? absent : show(value),
      printable(origin),
      lost.join(", "),
    ];
    return [row, ...items.flatMap((item) => rowsOf(item, `${indent}  `))];
  }

  const heading = ["SETTING", "VALUE", "FROM", "OVERRODE"].map((text) => paint("bold", text));
  // Say each thing once: under --strict an unused key is a problem, and its row names its typo.
  const reported = new Set(problems.map(({ message }) => message));
  const isNew = (warning: string): boolean =>
    !unused.some(({ variable }) => warning.includes(`is ${variable} a typo?`));
  const unusedRows = unused
    .filter(({ message }) => !reported.has(message))
    .map(({ variable, reason, origin = "" }) => [`  ${variable}`, reason, origin].map(printable));
  return [
    fields.length && columns([heading, ...fields.flatMap((field) => rowsOf(field))]),
    unusedRows.length && `${paint("yellow", "Unused keys")}\n${columns(unusedRows)}`,
    report({ problems, omitted, warnings: warnings.filter(isNew) }, paint),
  ]
    .filter(Boolean)
    .join("\n");
}
