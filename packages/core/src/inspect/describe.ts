import type { Key } from "../contracts/key.ts";
import { hasWithheld, namesCredential } from "../engine/disclosure.ts";
import { holdsSecret, isWrapper, type Node, unwrap } from "../engine/node.ts";
import { plan } from "../engine/pipeline.ts";
import { withoutPasswords } from "../errors/redact.ts";
import { format } from "./format.ts";

/** One setting of a shape. */
export interface FieldInfo {
  /** The name as an environment variable: `DATABASE_PORT`. */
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
  /** That group, if it needs this setting once it appears. */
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
  /** The settings of one item of a list (`SERVERS_0_HOST`) or map (`DBS_NAME_HOST`). */
  items?: FieldInfo[];
}

function typeOf({ kind, spec, template }: Node): string {
  if (template) return `${kind}(${typeOf(unwrap(template))})`;
  return spec.type?.name ?? (kind === "hook" ? "unmarshalFrom" : kind);
}

/** The default as text, whether or not it may be shown. */
export function defaultText(node: Node, isOptional: boolean): string | undefined {
  const { impliedDefault, default: given } = node.options;
  if (isOptional) return format(node, impliedDefault);
  return typeof given === "string" ? given : format(node, given);
}

/** Calls `describeOne` for each setting under `root`, with what its shape says about it. */
export function listSettings<T>(
  root: Node,
  path: string,
  describeOne: (node: Node, info: FieldInfo, isOptional: boolean) => T[],
): T[] {
  const visit = (node: Node, at: string, optionalGroup?: string, isOptional = false): T[] => {
    const { kind, key, options, children } = node;
    if (isWrapper(node))
      return visit(children[0] as Node, at, optionalGroup, isOptional || kind === "optional");
    if (kind === "ignore") return [];
    if (kind === "group") {
      return children.flatMap((child) =>
        visit(
          child,
          [at, child.property || child.key.path.at(-1)].filter(Boolean).join("."),
          isOptional ? key.asEnv() : optionalGroup,
        ),
      );
    }
    const hasDefault = (isOptional ? options.impliedDefault : options.default) !== undefined;
    const isNeeded = !hasDefault && !isOptional && kind !== "hook";
    const text = defaultText(node, isOptional);
    const sensitive =
      hasWithheld(node) ||
      (!!text && (withoutPasswords(text) !== text || namesCredential(node, text)));
    const info: FieldInfo = {
      name: key.asEnv(),
      key,
      path: at,
      type: typeOf(node),
      required: isNeeded && optionalGroup === undefined,
      optionalGroup,
      requiredWith: isNeeded ? optionalGroup : undefined,
      secret: holdsSecret(node),
      sensitive,
      hasDefault,
      default: sensitive ? undefined : text,
      allowEmpty: !!options.allowEmpty,
      description: options.description,
      aliases: node.names.map((name) => name.asEnv()).filter((name) => name !== key.asEnv()),
      choices: node.spec.type?.choices,
    };
    return describeOne(node, info, isOptional);
  };
  return visit(root, path);
}

function withItems({ template }: Node, info: FieldInfo): FieldInfo[] {
  return [{ ...info, items: template && listSettings(template, `${info.path}.*`, withItems) }];
}

/** Lists the settings of a shape, with no I/O. Throws a `ConfigError` if the shape has faults. */
export function describe(shape: object): FieldInfo[] {
  return listSettings(plan(shape), "", withItems);
}
