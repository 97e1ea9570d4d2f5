export type Kind = "string" | "number" | "boolean" | "port" | "choice";

/** One of the settings that every library loads. */
export interface Field {
  property: string;
  variable: string;
  kind: Kind;
  value: string | number | boolean;
}

export const CHOICES: string[] = ["debug", "info", "warn"];

const PARTS = ["database", "cache", "queue", "search", "mail"];
const SETTINGS: [name: string, kind: Kind, value: Field["value"]][] = [
  ["Host", "string", "db1.example.com"],
  ["User", "string", "service"],
  ["Name", "string", "orders"],
  ["Region", "string", "eu-west-1"],
  ["Port", "port", 5432],
  ["Retries", "number", 3],
  ["Ratio", "number", 0.25],
  ["Enabled", "boolean", true],
  ["Verbose", "boolean", false],
  ["Level", "choice", "info"],
];

export const FIELDS: Field[] = PARTS.flatMap((part) =>
  SETTINGS.map(([name, kind, value]) => ({
    property: part + name,
    variable: `${part}_${name}`.toUpperCase(),
    kind,
    value,
  })),
);

export const VARIABLES: Record<string, string> = Object.fromEntries(
  FIELDS.map(({ variable, value }) => [variable, String(value)]),
);

/** What every library must load, in order. */
export const VALUES: Field["value"][] = FIELDS.map(({ value }) => value);
