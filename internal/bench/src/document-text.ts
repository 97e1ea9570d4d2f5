/** Groups of settings, as a configuration file has them. */
export type Groups = Record<string, Record<string, string | number | boolean>>;

/** That many keys, in groups of ten: five strings, three numbers and two booleans. */
export function groups(keys: number): Groups {
  return Object.fromEntries(
    Array.from({ length: keys / 10 }, (_, n) => [
      `service${n}`,
      {
        host: `db${n}.example.com`,
        user: "service",
        name: `orders${n}`,
        region: "eu-west-1",
        logLevel: "info",
        port: 1024 + n,
        maxConns: 10,
        ratio: 0.25,
        enabled: true,
        verbose: false,
      },
    ]),
  );
}

function lines(
  values: Groups,
  heading: (group: string) => string,
  line: (name: string, value: unknown) => string,
): string {
  return Object.entries(values)
    .flatMap(([group, members]) => [
      heading(group),
      ...Object.entries(members).map(([name, value]) => line(name, value)),
      "",
    ])
    .join("\n");
}

/** Writes the groups in each format, as a person would. */
export const WRITERS: Record<"json" | "yaml" | "toml", (values: Groups) => string> = {
  json: (values) => JSON.stringify(values, null, 2),
  yaml: (values) =>
    lines(
      values,
      (group) => `${group}:`,
      (name, value) => `  ${name}: ${value}`,
    ),
  toml: (values) =>
    lines(
      values,
      (group) => `[${group}]`,
      (name, value) => `${name} = ${JSON.stringify(value)}`,
    ),
};
