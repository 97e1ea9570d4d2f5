import { type App, CHOICES, type Field, type Kind } from "./apps.ts";
import { holds } from "./check.ts";
import type { Contender, Format } from "./contender.ts";

/** How a user of one library declares and loads an app's fields. */
export interface Usage {
  /** What it imports, by module. */
  imports: Record<string, string>;
  /** An expression. */
  load: string;
}

const choices = JSON.stringify(CHOICES);

function literal(members: string[]): string {
  return `{\n${members.join(",\n")}\n}`;
}

function camelCase({ group, name }: Field): string {
  return group + name.replace(/^./, (first) => first.toUpperCase());
}

function defaultOf({ isDefault, value }: Field): string {
  return isDefault ? `default: ${JSON.stringify(value)}` : "";
}

function byVariable(app: App, declare: (field: Field) => Record<Kind, string>): string {
  return literal(app.fields.map((field) => `${field.variable}: ${declare(field)[field.kind]}`));
}

/** The name and the declaration of each member at the top of an app's shape. */
function byProperty(app: App, declare: (field: Field) => string): [string, string][] {
  if (!app.isNested) return app.fields.map((field) => [camelCase(field), declare(field)]);
  return [...new Set(app.fields.map(({ group }) => group))].map((group) => {
    const fields = app.fields.filter((field) => field.group === group);
    return [group, literal(fields.map((field) => `${field.name}: ${declare(field)}`))];
  });
}

function objectOf(members: [string, string][]): string {
  return literal(members.map(([name, declaration]) => `${name}: ${declaration}`));
}

/** The helpers that `flatpackMembers` calls. */
export const HELPERS = "boolean, number, oneOf, port, string";

/** The name and the declaration of each member of an app's shape in Flatpack. */
export function flatpackMembers(app: App): [string, string][] {
  return byProperty(app, (field) => {
    const needsHelper = !field.isDefault || field.kind === "port" || field.kind === "choice";
    if (!needsHelper) return JSON.stringify(field.value);
    const options = field.isDefault ? `{ ${defaultOf(field)} }` : "";
    return field.kind === "choice" ? `oneOf(${choices}, ${options})` : `${field.kind}(${options})`;
  });
}

function envalid(module: string): (app: App) => Usage {
  return (app) => ({
    imports: { [module]: "{ bool, cleanEnv, num, port, str }" },
    load: `cleanEnv(process.env, ${byVariable(app, (field) => {
      const options = field.isDefault ? `{ ${defaultOf(field)} }` : "";
      return {
        string: `str(${options})`,
        number: `num(${options})`,
        boolean: `bool(${options})`,
        port: `port(${options})`,
        choice: `str({ choices: ${choices}, ${defaultOf(field)} })`,
      };
    })})`,
  });
}

/** Each library's usage. Only Flatpack and envalid are written for an app with defaults. */
export const LIBRARIES = {
  Flatpack: (app) => ({
    imports: { "@flatpack/core": `{ ${HELPERS} }`, "@flatpack/env": "{ unmarshalSync }" },
    load: `unmarshalSync(${objectOf(flatpackMembers(app))})`,
  }),
  "envalid 8": envalid("envalid"),
  "envalid 9": envalid("envalid-9"),
  "env-var": (app) => ({
    imports: { "env-var": "env" },
    load: byVariable(app, ({ variable }) => {
      const get = `env.get("${variable}").required()`;
      return {
        string: `${get}.asString()`,
        number: `${get}.asFloat()`,
        boolean: `${get}.asBool()`,
        port: `${get}.asPortNumber()`,
        choice: `${get}.asEnum(${choices})`,
      };
    }),
  }),
  convict: (app) => {
    const formats = { string: "String", number: "Number", boolean: "Boolean", port: '"port"' };
    const members = byProperty(app, ({ variable, kind }) => {
      const format = kind === "choice" ? choices : formats[kind];
      return `{ format: ${format}, default: null, env: "${variable}" }`;
    });
    return {
      imports: { convict: "convict" },
      load: `convict(${objectOf(members)}).validate().getProperties()`,
    };
  },
  "t3-env + zod": (app) => ({
    imports: { "@t3-oss/env-core": "{ createEnv }", zod: "{ z }" },
    load: `createEnv({ runtimeEnv: process.env, server: ${byVariable(app, () => ({
      string: "z.string()",
      number: "z.coerce.number()",
      boolean: "z.stringbool()",
      port: "z.coerce.number().int().min(1).max(65535)",
      choice: `z.enum(${choices})`,
    }))} })`,
  }),
} satisfies Record<string, (app: App) => Usage>;

/** The name of a library. */
export type Library = keyof typeof LIBRARIES;

/** Every library. */
export const ALL = Object.keys(LIBRARIES) as Library[];

/** The libraries that also load the realistic app. */
export const CLOSEST: Library[] = ["Flatpack", "envalid 8", "envalid 9"];

/** A program whose `load()` declares the app's fields and loads them. */
export function contender(app: App, { imports, load }: Usage, format: Format = "mjs"): Contender {
  const lines = Object.entries(imports).map(([module, names]) =>
    format === "mjs"
      ? `import ${names} from "${module}";`
      : `const ${names} = require("${module}");`,
  );
  lines.push(`${format === "mjs" ? "export const " : "exports."}load = () => (${load});`);
  return {
    code: lines.join("\n"),
    env: app.env,
    check: holds(app.fields.map(({ value }) => value)),
  };
}

/** That program for each of these libraries. */
export function contenders(
  app: App,
  libraries: Library[],
  format?: Format,
): Record<Library, Contender> {
  return Object.fromEntries(
    libraries.map((name) => [name, contender(app, LIBRARIES[name](app), format)]),
  ) as Record<Library, Contender>;
}
