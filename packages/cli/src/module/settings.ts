import type { FieldInfo } from "@flatpack/core";
import type { Naming } from "./naming.ts";

/** One variable, as `example` and `docs` present it. */
export interface Setting {
  field: FieldInfo;
  /** As it is typed in the source. */
  name: string;
  /** Its type, with its choices and whether it is a secret. */
  type: string;
  /** `true` if no load succeeds without it, or else the case in which it is needed. */
  required: boolean | string;
  /** The case of a variant that it belongs to: `APP_STORAGE_DRIVER=s3`. */
  when: string | undefined;
  /** The lines of its description. */
  description: string[];
  /** Sentences on when it applies, and on its past and future. */
  remarks: string[];
  /** The other names that set it. */
  aliases: string[];
  /** For a list or map of single values, the name that sets one item. */
  itemName: string | undefined;
  /** It belongs to an item of a list or map, so its name is only a pattern. */
  isInItem: boolean;
}

/** The item of a list or map of single values, which needs no entry of its own. */
function singleItem({ items = [], path }: FieldInfo): FieldInfo | undefined {
  return items.find((item) => item.path === `${path}.*` && !item.items);
}

function linesOf(text: string | undefined): string[] {
  return text?.trim().split(/\r\n?|\n/) ?? [];
}

function typeOf(field: FieldInfo): string {
  if (field.type === "unmarshalFrom") return "read by unmarshalFrom()";
  const choices = (field.choices ?? singleItem(field)?.choices)?.join(", ");
  const type = choices ? field.type.replace("oneOf", () => `one of ${choices}`) : field.type;
  return field.secret && (!field.items || singleItem(field)) ? `secret ${type}` : type;
}

/** The name to type. One that an `env` option gives takes no prefix. */
function typed(name: string, { env }: FieldInfo, prefix: string): string {
  return env?.includes(name) ? name : prefix + name;
}

/** The case that a field belongs to, with each tag as it is typed. */
function caseOf({ when }: FieldInfo, siblings: FieldInfo[], prefix: string): string | undefined {
  return when?.replace(/(?<=^| and )[^\s=]+(?==)/g, (name) => {
    const tag = siblings.find((field) => field.name === name);
    return tag ? typed(name, tag, prefix) : name;
  });
}

function groupCondition({ optionalGroup, env, when }: FieldInfo, prefix: string): string[] {
  // A variant's tag, once set, makes the optional group around it appear.
  if (optionalGroup === undefined || when?.startsWith(`${optionalGroup}_`)) return [];
  const group = (prefix + optionalGroup).replace(/_$/, "");
  return [group && !env ? `any ${group}_* is set` : "any other setting of its group is set"];
}

function requirementOf(
  field: FieldInfo,
  prefix: string,
  isInItem: boolean,
  when: string | undefined,
): boolean | string {
  if (field.conditional && !field.hasDefault) return "depending on other settings";
  if (field.requiredWith === undefined) return field.required && (!isInItem || "in each item");
  return `if ${[when ?? [], groupCondition(field, prefix)].flat().join(" and ")}`;
}

/** Every variable of a shape, each list or map followed by the variables of its items. */
export function settings(fields: FieldInfo[], naming: Naming, isInItem = false): Setting[] {
  const { prefix, exceptions } = naming;
  return fields.flatMap((field) => {
    const item = singleItem(field);
    const name = typed(field.name, field, prefix);
    const isHook = field.type === "unmarshalFrom";
    const when = caseOf(field, fields, prefix);
    const formerly = field.formerly?.map((old) => (field.env ? old : prefix + old)).join(", ");
    const setting: Setting = {
      field,
      name: isHook ? `${name.replace(/(?<=[^_])$/, "_")}*` : name,
      type: typeOf(field),
      required: requirementOf(field, prefix, isInItem, when),
      when,
      description: linesOf(field.description ?? item?.description),
      remarks: [
        ...linesOf(field.deprecated && `Deprecated: ${field.deprecated}`),
        ...linesOf(when && field.requiredWith === undefined ? `Read only if ${when}.` : undefined),
        ...linesOf(formerly && `Formerly ${formerly}.`),
        ...linesOf(field.env && exceptions.length ? "Its name takes no prefix." : undefined),
      ],
      aliases: field.aliases.map((alias) => typed(alias, field, prefix)),
      itemName: item && typed(item.name, item, prefix),
      isInItem,
    };
    return [setting, ...(item ? [] : settings(field.items ?? [], naming, true))];
  });
}
