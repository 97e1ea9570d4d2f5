import { describe, type FieldInfo, Key } from "@flatpack/core";
import { printable } from "@flatpack/disclosure";
import { asFlag } from "./scan.ts";

/** Options of `usage`. */
export interface UsageOptions {
  /** The prefix that `envGetter` was given, to show before each variable. */
  prefix?: string | undefined;
}

function headingOf({ key, type, choices, aliases }: FieldInfo): string {
  const short = aliases.filter((name) => /^[A-Z]$/.test(name)).map((name) => name.toLowerCase());
  const start = short.map((letter) => `-${letter}, `).join("");
  const flag = asFlag(key.asEnv());
  if (type === "unmarshalFrom") return flag.replace(/-?$/, "-*");
  if (type === "boolean") return start + flag.replace("--", "--[no-]");
  return `${start}${flag} <${choices?.join("|") ?? type}>`;
}

function variableOf({ name, env, type }: FieldInfo, prefix: string): string {
  if (env) return env.join(", ");
  const variable = prefix ? new Key([prefix, name]).asEnv() : name;
  return type === "unmarshalFrom" ? variable.replace(/(?<=[^_])$/, "_").concat("*") : variable;
}

function requirementOf(field: FieldInfo, isInItem: boolean): string | undefined {
  const { required, requiredWith, when, conditional } = field;
  if (conditional) return "required in some configurations";
  if (!required && requiredWith === undefined) return undefined;
  if (!required && requiredWith !== when) return "required if its group is used";
  return isInItem ? "required in each item" : "required";
}

function defaultOf({ hasDefault, computed, default: text }: FieldInfo): string | undefined {
  if (!hasDefault) return undefined;
  if (text === undefined) return computed ? "has a computed default" : "has a default";
  return `default: ${/^[^\s,;"]+$/.test(text) ? text : JSON.stringify(text)}`;
}

function linesOf(field: FieldInfo, prefix: string, isInItem = false): string[] {
  const { description, deprecated, when, items = [] } = field;
  const prose = [description, deprecated && `Deprecated: ${deprecated}`].flatMap(
    (text) => text?.trim().split(/\s*\n\s*/) ?? [],
  );
  const notes = [
    `env: ${variableOf(field, prefix)}`,
    when && `only with ${when.replace(/(?<=^| and )[^\s=]+(?==)/g, asFlag)}`,
    requirementOf(field, isInItem),
    defaultOf(field),
    field.secret && "secret",
  ];
  // The fields of a list's items have flags of their own, such as --servers-0-host.
  const inner = items.filter((item) => item.path !== `${field.path}.*` || item.items);
  return [
    `  ${headingOf(field)}`,
    ...[...prose, notes.filter(Boolean).join("; ")].map((line) => `      ${line}`),
    ...inner.flatMap((item) => linesOf(item, prefix, true)),
  ];
}

/**
 * The text for `--help`: each field's flag, type, description, variable and default. It reads no
 * source, and leaves out a default that is or looks like a secret.
 */
export function usage(shape: object, { prefix = "" }: UsageOptions = {}): string {
  const lines = describe(shape).flatMap((field) => linesOf(field, prefix));
  return ["Options:", ...lines.map(printable)].join("\n");
}
