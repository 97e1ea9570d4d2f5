import { boolean, Key, parse } from "@flatpack/core";
import { credentialsIn } from "@flatpack/disclosure";
import { type Code, print, propertyName } from "./code.ts";
import { isCredential, withoutSecrets } from "./credentials.ts";
import { guessType, type TypeName } from "./guess-type.ts";
import { type Members, nest, type Placed } from "./nest.ts";
import type { Variable } from "./variables-in.ts";

/** A `$NAME` or `${NAME}`, which only a getter with `expand` replaces. */
export const REFERENCE: RegExp = /\$\{[A-Za-z_]|(?<![\w$])\$[A-Z_]{2}/;
const NOTHING = /^(?:|null|None|nil|undefined|[Ff]alse)$/;
// Blotting these out of comments would hide no secret, and would spoil the sentences.
const PLACEHOLDER = /^(?:.{0,3}|null|none|true|false|secret|password|token)$/i;

function capitals(name: string): string {
  return new Key([name]).asEnv();
}

/** The texts that must appear nowhere in the code, longest first. */
function secretsOf(variables: Variable[]): string[] {
  const secrets = variables
    .filter(({ name, value }) => isCredential(capitals(name), value))
    .flatMap(({ value }) => [value, ...credentialsIn(value)])
    .filter((text) => !PLACEHOLDER.test(text));
  return [...new Set(secrets)].sort((a, b) => b.length - a.length);
}

function defaultOf(type: TypeName, value: string): Code {
  if (type === "boolean") return String(parse(value, boolean()));
  if (type === "list") return { items: value.split(",").map((item) => ({ text: item.trim() })) };
  return type === "int" || type === "port" || type === "number" ? value : { text: value };
}

/** The module that declares these variables, with its helpers imported from `core`. */
export function shapeText(variables: Variable[], core: string): string {
  const secrets = secretsOf(variables);
  const helpers = new Set<string>();

  function call(helper: string, argument?: Code, leading?: string): Code {
    helpers.add(helper);
    return { call: helper, leading, argument };
  }

  function fieldOf({ variable, needsEnv }: Placed<Variable>): Code {
    const { name, value, comment, isCommentedOut } = variable;
    const isSecret = isCredential(capitals(name), value);
    const hasReference = REFERENCE.test(value);
    const guess = hasReference ? "string" : guessType(capitals(name), value);
    // Where text belongs, `false` is one more way to say "none".
    const isOptional = isCommentedOut || (guess === "string" && NOTHING.test(value));
    // A password that happens to be digits is still text.
    const type = isSecret && guess !== "url" ? "string" : guess;
    const hasDefault =
      !isSecret && !isOptional && !hasReference && !secrets.some((text) => value.includes(text));

    const members: [string, Code][] = [];
    if (needsEnv) members.push(["env", { text: name }]);
    if (hasDefault) members.push(["default", defaultOf(type, value)]);
    if (comment.length)
      members.push(["description", { text: withoutSecrets(comment.join("\n"), secrets) }]);
    const options = members.length ? { members } : undefined;
    const isPlain = hasDefault && members.length === 1 && (type === "string" || type === "boolean");
    if (isPlain) return defaultOf(type, value);

    if (type === "list") helpers.add("string");
    const isBareSecret = isSecret && type === "string" && !options;
    const leaf = isBareSecret ? undefined : call(type, options, type === "list" ? "string()" : "");
    const field = leaf && !isSecret ? leaf : call("secret", leaf);
    return isOptional ? call("optional", field) : field;
  }

  function codeOf(member: Members<Variable> | Placed<Variable>): Code {
    if (!(member instanceof Map)) return fieldOf(member);
    return { members: [...member].map(([property, inner]) => [property, codeOf(inner)]) };
  }

  const fields = [...nest(variables)].map(([property, member]) =>
    print(`${propertyName(property)} = `, codeOf(member), ";", "  "),
  );
  // A field of several lines stands apart from its neighbours.
  const body = fields.flatMap((lines, at) =>
    at && (lines.length > 1 || fields[at - 1]?.length !== 1) ? ["", ...lines] : lines,
  );
  const imports = helpers.size ? [importOf([...helpers].sort(), core), ""] : [];
  return [...imports, "export class Config {", ...body, "}", ""].join("\n");
}

function importOf(names: string[], from: string): string {
  const line = `import { ${names.join(", ")} } from "${from}";`;
  return line.length <= 100 ? line : `import {\n  ${names.join(",\n  ")},\n} from "${from}";`;
}
