import { CHOICES, FIELDS, type Field, type Kind } from "./fields.ts";
import { writeScratch } from "./scratch.ts";

/** How a user of one library declares and loads the fields. */
interface Program {
  /** What it imports, by module. */
  imports: Record<string, string>;
  load: string;
}

const choices = JSON.stringify(CHOICES);

function members(write: (field: Field) => string): string {
  return `{\n${FIELDS.map((field) => `    ${write(field)},\n`).join("")}  }`;
}

function byVariable(declarations: Record<Kind, string>): string {
  return members(({ variable, kind }) => `${variable}: ${declarations[kind]}`);
}

function envalid(module: string): Program {
  return {
    imports: { [module]: "{ bool, cleanEnv, num, port, str }" },
    load: `cleanEnv(process.env, ${byVariable({
      string: "str()",
      number: "num()",
      boolean: "bool()",
      port: "port()",
      choice: `str({ choices: ${choices} })`,
    })})`,
  };
}

const PROGRAMS = {
  Flatpack: {
    imports: {
      "@flatpack/core": "{ boolean, number, oneOf, port, string }",
      "@flatpack/env": "{ unmarshalSync }",
    },
    load: `unmarshalSync(${members(
      ({ property, kind }) =>
        `${property}: ${kind === "choice" ? `oneOf(${choices})` : `${kind}()`}`,
    )})`,
  },
  "envalid 8": envalid("envalid"),
  "envalid 9": envalid("envalid-9"),
  "env-var": {
    imports: { "env-var": "env" },
    load: members(({ variable, kind }) => {
      const accessor = {
        string: "asString()",
        number: "asFloat()",
        boolean: "asBool()",
        port: "asPortNumber()",
        choice: `asEnum(${choices})`,
      }[kind];
      return `${variable}: env.get("${variable}").required().${accessor}`;
    }),
  },
  convict: {
    imports: { convict: "convict" },
    load: `convict(${members(({ property, variable, kind }) => {
      const format = {
        string: "String",
        number: "Number",
        boolean: "Boolean",
        port: '"port"',
        choice: choices,
      }[kind];
      return `${property}: { format: ${format}, default: null, env: "${variable}" }`;
    })}).validate().getProperties()`,
  },
  "t3-env + zod": {
    imports: { "@t3-oss/env-core": "{ createEnv }", zod: "{ z }" },
    load: `createEnv({ runtimeEnv: process.env, server: ${byVariable({
      string: "z.string()",
      number: "z.coerce.number()",
      boolean: "z.stringbool()",
      port: "z.coerce.number().int().min(1).max(65535)",
      choice: `z.enum(${choices})`,
    })} })`,
  },
} satisfies Record<string, Program>;

export type Library = keyof typeof PROGRAMS;
export type Format = "mjs" | "cjs";

export const LIBRARIES = Object.keys(PROGRAMS) as Library[];

/** Writes a module that exports `load()`, which declares the fields and loads them. */
export function writeProgram(library: Library, format: Format): string {
  const { imports, load } = PROGRAMS[library];
  const lines = Object.entries(imports).map(([module, names]) =>
    format === "mjs"
      ? `import ${names} from "${module}";`
      : `const ${names} = require("${module}");`,
  );
  lines.push(`${format === "mjs" ? "export const " : "exports."}load = () => (${load});\n`);
  return writeScratch(`${library.replace(/\W+/g, "-")}.${format}`, lines.join("\n"));
}
