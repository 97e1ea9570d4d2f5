/** The types of setting that every library has. */
export type Kind = "string" | "number" | "boolean" | "port" | "choice";

/** One setting. */
export interface Field {
  group: string;
  name: string;
  variable: string;
  kind: Kind;
  value: string | number | boolean;
  /** The value is a default in the code, and the variable is not set. */
  isDefault: boolean;
}

/** What each library is asked to load. */
export interface App {
  fields: Field[];
  /** Declared in groups, by a library that has them. */
  isNested: boolean;
  env: Record<string, string>;
}

/** The values of a field of the kind "choice". */
export const CHOICES: string[] = ["debug", "info", "warn"];

const GROUPS = ["database", "cache", "queue", "search", "mail"];
const SETTINGS: [name: string, kind: Kind, value: Field["value"]][] = [
  ["host", "string", "db1.example.com"],
  ["user", "string", "service"],
  ["name", "string", "orders"],
  ["region", "string", "eu-west-1"],
  ["port", "port", 5432],
  ["retries", "number", 3],
  ["ratio", "number", 0.25],
  ["enabled", "boolean", true],
  ["verbose", "boolean", false],
  ["level", "choice", "info"],
];

/** The 60 variables that a pod has of itself: the image's, and the links to seven services. */
const UNRELATED: Record<string, string> = {
  PATH: "/usr/local/sbin:/usr/local/bin:/usr/sbin:/usr/bin:/sbin:/bin",
  HOME: "/home/node",
  HOSTNAME: "shop-6d5f8c7b9-x2x4q",
  PWD: "/app",
  SHLVL: "1",
  TERM: "xterm",
  LANG: "C.UTF-8",
  TZ: "UTC",
  NODE_ENV: "production",
  NODE_VERSION: "20.19.0",
  YARN_VERSION: "1.22.22",
  ...Object.fromEntries(
    ["KUBERNETES", "BILLING", "CATALOG", "CHECKOUT", "GATEWAY", "METRICS", "SHIPPING"].flatMap(
      (service, n) => [
        [`${service}_SERVICE_HOST`, `192.0.2.${n}`],
        [`${service}_SERVICE_PORT`, "443"],
        [`${service}_PORT`, `tcp://192.0.2.${n}:443`],
        [`${service}_PORT_443_TCP`, `tcp://192.0.2.${n}:443`],
        [`${service}_PORT_443_TCP_ADDR`, `192.0.2.${n}`],
        [`${service}_PORT_443_TCP_PORT`, "443"],
        [`${service}_PORT_443_TCP_PROTO`, "tcp"],
      ],
    ),
  ),
};

function app(isRealistic: boolean): App {
  const fields = GROUPS.flatMap((group) =>
    SETTINGS.map(([name, kind, value], n) => ({
      group,
      name,
      variable: `${group}_${name}`.toUpperCase(),
      kind,
      value,
      isDefault: isRealistic && n % 2 === 1,
    })),
  );
  const set = fields.filter(({ isDefault }) => !isDefault);
  const env = Object.fromEntries(set.map(({ variable, value }) => [variable, String(value)]));
  return { fields, isNested: isRealistic, env: isRealistic ? { ...UNRELATED, ...env } : env };
}

/** 50 required fields in a row, and nothing else in the environment. */
export const FLAT: App = app(false);

/** The same fields in five groups, half of them on defaults, among 60 unrelated variables. */
export const REALISTIC: App = app(true);
