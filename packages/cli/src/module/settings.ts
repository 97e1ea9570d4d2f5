import type { FieldInfo } from "@flatpack/core";

/** One variable, as `example` and `docs` present it. */
export interface Setting {
  field: FieldInfo;
  /** With the source's prefix. */
  name: string;
  /** Its type, with its choices and whether it is a secret. */
  type: string;
  /** `true` if no load succeeds without it, or else the case in which it is needed. */
  required: boolean | string;
  /** The lines of its description. */
  description: string[];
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

function typeOf(field: FieldInfo): string {
  if (field.type === "unmarshalFrom") return "read by unmarshalFrom()";
  const choices = (field.choices ?? singleItem(field)?.choices)?.join(", ");
  const type = choices ? field.type.replace("oneOf", () => `one of ${choices}`) : field.type;
  return field.secret && (!field.items || singleItem(field)) ? `secret ${type}` : type;
}

function requirementOf(field: FieldInfo, prefix: string, isInItem: boolean): boolean | string {
  if (field.requiredWith === undefined) return field.required && (!isInItem || "in each item");
  const group = (prefix + field.requiredWith).replace(/_$/, "");
  return group ? `if any ${group}_* is set` : "if any other setting of its group is set";
}

/** Every variable of a shape, each list or map followed by the variables of its items. */
export function settings(fields: FieldInfo[], prefix: string, isInItem = false): Setting[] {
  return fields.flatMap((field) => {
    const item = singleItem(field);
    const name = prefix + field.name;
    const isHook = field.type === "unmarshalFrom";
    const setting: Setting = {
      field,
      name: isHook ? `${name.replace(/(?<=[^_])$/, "_")}*` : name,
      type: typeOf(field),
      required: requirementOf(field, prefix, isInItem),
      description: (field.description ?? item?.description)?.trim().split(/\r\n?|\n/) ?? [],
      aliases: field.aliases.map((alias) => prefix + alias),
      itemName: item && prefix + item.name,
      isInItem,
    };
    return [setting, ...(item ? [] : settings(field.items ?? [], prefix, true))];
  });
}
