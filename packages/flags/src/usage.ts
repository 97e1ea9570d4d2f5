import { describe, type FieldInfo, Key } from "@flatpack/core";
import { printable } from "@flatpack/disclosure";

/** Options of `usage`. */
export interface UsageOptions {
  /** The prefix that `envGetter` was given, to show before each variable. */
  prefix?: string | undefined;
}

function flagOf({ key, type, choices }: FieldInfo): string {
  const name = key.asEnv().toLowerCase().replaceAll("_", "-");
  if (type === "boolean") return `--[no-]${name}`;
  return `--${name} <${choices?.join("|") ?? type}>`;
}

function notesOf(field: FieldInfo, prefix: string): string[] {
  const { name, key, required, hasDefault, default: text } = field;
  const isDerived = name === key.asEnv();
  const shown = text === undefined || /^[^\s,;"]+$/.test(text) ? text : JSON.stringify(text);
  return [
    `env: ${prefix && isDerived ? new Key([prefix, name]).asEnv() : name}`,
    required && "required",
    hasDefault && (shown === undefined ? "has a default" : `default: ${shown}`),
    field.secret && "secret",
  ].filter((note) => typeof note === "string");
}

function linesOf(field: FieldInfo, prefix: string): string[] {
  // The fields of a list's items have flags of their own, such as --servers-0-host.
  const inner = field.items?.filter((item) => item.path !== `${field.path}.*` || item.items) ?? [];
  return [
    `  ${flagOf(field)}`,
    ...(field.description?.trim().split(/\s*\n\s*/) ?? []).map((line) => `      ${line}`),
    `      ${notesOf(field, prefix).join("; ")}`,
    ...inner.flatMap((item) => linesOf(item, prefix)),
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
