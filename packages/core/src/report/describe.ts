import { withoutCredentials } from "@flatpack/disclosure";
import type { Key } from "../contracts/key.ts";
import { bindRoot } from "../fields/bind.ts";
import { type BaseField, type Field, holdsSecret, settingsOf } from "../fields/field.ts";
import { pathOf } from "../fields/site.ts";
import { mainName, type Name, typedName } from "../lookup/name.ts";
import { hasCredentialMember, isSensitiveField } from "./disclosure.ts";

/** One setting of a shape. */
export interface FieldInfo {
  /** The name as an environment variable: `DATABASE_PORT`, or the first of `env`. */
  name: string;
  key: Key;
  /** Where its value is in the configuration object: `database.port`. */
  path: string;
  /** Such as `port`, `list(string)` or, for a group that reads itself, `unmarshalFrom`. */
  type: string;
  /** No load succeeds without it. */
  required: boolean;
  /** The nearest optional group around it, which appears once any of its keys is set. */
  optionalGroup?: string;
  /** That group, or else `when`, if the setting is needed once that appears. */
  requiredWith?: string;
  /** It is a `secret()`, or its items hold one. */
  secret: boolean;
  /** It is a secret, or its name or default looks like a credential. */
  sensitive: boolean;
  /** Whether it has a default, even one that `default` does not show. */
  hasDefault: boolean;
  /** The default as text that parses back to it. Absent if it is sensitive or has no such text. */
  default?: string;
  allowEmpty: boolean;
  description?: string;
  /** Its other names. */
  aliases: string[];
  /** The choices of a `oneOf`. */
  choices?: readonly (string | number)[];
  /** The exact variables that its `env` option names. No source's prefix applies to them. */
  env?: string[];
  /** Its old names. */
  formerly?: string[];
  /** What to do instead of setting it. */
  deprecated?: string;
  /** Its default comes from a `defaultFrom`. */
  computed?: boolean;
  /** It has a `requiredWhen`. */
  conditional?: boolean;
  /** The case of a `variant` that it belongs to: `STORAGE_DRIVER=s3`. */
  when?: string;
  /** The settings of one item of a list (`SERVERS_0_HOST`) or map (`DBS_NAME_HOST`). */
  items?: FieldInfo[];
}

function typeOf({ type, item }: BaseField): string {
  return item ? `${type}(${typeOf(item.base)})` : type;
}

/** The default as text, whether or not it may be shown. */
export function defaultText(field: BaseField): string | undefined {
  const { impliedDefault, default: given } = field.options;
  if (field.place.isOptional) return field.format(impliedDefault);
  return typeof given === "string" ? given : field.format(given);
}

export function joinPath(...steps: string[]): string {
  return steps.filter(Boolean).join(".");
}

/** What the shape says about a setting. In an item, `key` and `names` are that item's. */
export function infoOf(
  field: BaseField,
  path: string,
  key: Key = field.key,
  names: readonly Name[] = field.names,
): FieldInfo {
  const { options, place } = field;
  const { isOptional, optionalGroup, when } = place;
  const computed = !!options.defaultFrom;
  const hasDefault =
    computed || (isOptional ? options.impliedDefault : options.default) !== undefined;
  const isNeeded = !hasDefault && !isOptional && !field.readsItself;
  const text = defaultText(field);
  const sensitive =
    !field.readsItself &&
    (isSensitiveField(field, [{ key }, ...names]) ||
      (!!text && (withoutCredentials(text) !== text || hasCredentialMember(field, text))));
  const spelled = (only: (name: Name) => unknown): string[] =>
    names.filter(only).map((one) => typedName(one, undefined));
  const name = typedName(mainName(key, names), undefined);
  const env = spelled(({ exact, isFormer, isGuess }) => exact && !isFormer && !isGuess);
  return {
    name,
    key,
    path: joinPath(path, pathOf(field)),
    type: typeOf(field),
    required: isNeeded && optionalGroup === undefined && !when,
    optionalGroup,
    requiredWith: isNeeded ? (optionalGroup ?? when) : undefined,
    secret: holdsSecret(field),
    sensitive,
    hasDefault,
    default: sensitive ? undefined : text,
    allowEmpty: !!options.allowEmpty,
    description: options.description,
    aliases: spelled((one) => !one.isFormer && !one.isGuess && !one.skipsVariables).filter(
      (other) => other !== name,
    ),
    choices: field.choices,
    env: env.length ? env : undefined,
    formerly: names.some(({ isFormer }) => isFormer)
      ? spelled(({ isFormer, isGuess }) => isFormer && !isGuess)
      : undefined,
    deprecated: options.deprecated ?? place.deprecated,
    computed: computed || undefined,
    conditional: !!options.requiredWhen || undefined,
    when,
  };
}

function describeAll(root: Field, path: string): FieldInfo[] {
  return settingsOf(root).map((field) => {
    const info = infoOf(field, path);
    return { ...info, items: field.item && describeAll(field.item, `${info.path}.*`) };
  });
}

/** Lists the settings of a shape, with no I/O. Throws a `ConfigError` if the shape has faults. */
export function describe(shape: object): FieldInfo[] {
  return describeAll(bindRoot(shape), "");
}
