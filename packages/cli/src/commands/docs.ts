import { loadModule } from "../module/load-module.ts";
import { naming } from "../module/naming.ts";
import { type Setting, settings } from "../module/settings.ts";
import type { Outcome } from "../outcome.ts";
import { display } from "../text/display.ts";
import { markdownCode, markdownText } from "../text/markdown.ts";

const HEADING = ["Setting", "Type", "Required", "Default", "Description"];

function cellsOf({
  field,
  name,
  type,
  required,
  description,
  remarks,
  aliases,
  itemName,
}: Setting): string[] {
  const unshown = field.computed ? "(computed)" : field.hasDefault ? "(not shown)" : "";
  const notes = [
    ...[...description, ...remarks].map((line) => markdownText(line.replaceAll("\t", " "))),
    ...(aliases.length ? [`Also read from ${aliases.map(markdownCode).join(", ")}.`] : []),
    ...(itemName ? [`Or item by item, as ${markdownCode(itemName)}.`] : []),
  ];
  return [
    markdownCode(name),
    markdownText(type),
    required === true ? "yes" : markdownText(required || "no"),
    field.default === undefined ? unshown : markdownCode(display(field.default)),
    notes.join("<br>"),
  ];
}

/** Prints a Markdown table of the settings. */
export async function docs(path: string): Promise<Outcome> {
  const { fields, source } = await loadModule(path);
  const names = naming(source, false);
  const rows = [HEADING, HEADING.map(() => "---"), ...settings(fields, names).map(cellsOf)];
  const table = rows.map((cells) => `| ${cells.join(" | ")} |\n`).join("");
  const notes = names.exceptions.map((sentence) => `\n${markdownText(sentence)}\n`).join("");
  return { code: 0, stdout: table + notes };
}
