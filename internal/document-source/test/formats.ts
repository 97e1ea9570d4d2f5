import { jsonGetter } from "../../../packages/json/src/index.ts";
import { tomlGetter } from "../../../packages/toml/src/index.ts";
import { yamlGetter } from "../../../packages/yaml/src/index.ts";

function flow(value: unknown, mark: string): string {
  if (typeof value !== "object" || !value) return JSON.stringify(value);
  if (Array.isArray(value)) return `[${value.map((item) => flow(item, mark)).join(", ")}]`;
  return `{${pairs(value, mark).join(", ")}}`;
}

function pairs(values: object, mark: string): string[] {
  return Object.entries(values)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${JSON.stringify(name)}${mark}${flow(value, mark)}`);
}

/** Each format, with a writer that puts the nth key of the top level on line n. */
export const FORMATS = [
  {
    format: "JSON",
    getter: jsonGetter,
    text: (values: object) => `{${pairs(values, ": ").join(",\n")}}\n`,
  },
  {
    format: "YAML",
    getter: yamlGetter,
    text: (values: object) => `${pairs(values, ": ").join("\n")}\n`,
  },
  {
    format: "TOML",
    getter: tomlGetter,
    text: (values: object) => `${pairs(values, " = ").join("\n")}\n`,
  },
];
