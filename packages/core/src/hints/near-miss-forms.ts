import { fieldTest } from "../fields/template.ts";
import { type Reading, settingsIn } from "../load/reading.ts";
import type { Found } from "../lookup/source.ts";
import { nameToType } from "../report/locate.ts";
import { OBJECT } from "../values/members.ts";

/** What a form may search with. */
interface Search {
  /** The name that this one is a slip for. */
  typo(name: string): string | undefined;
  /** The names of the lists. */
  readonly lists: readonly string[];
}

/** One way to miss a field. */
export interface Form {
  /** The name that a key of this form would be for. */
  meant(name: string, search: Search): string | undefined;
  fits?(found: Found, reading: Reading): unknown;
  question(typed: string, reading: Reading, found: Found): string;
  /** The key has the field's own name, so it is wrong to say that the field is not set. */
  readonly isOwnName?: boolean;
}

/** For each field, the first key and form that fit are told. */
export const FORMS: readonly Form[] = [
  {
    meant: (name) => (name.endsWith("_FILE") ? name.slice(0, -"_FILE".length) : undefined),
    fits: (_, { field }) => field.type !== "boolean" && !field.fields,
    question: (typed) =>
      `is ${typed} meant for it? Only fileRefs() follows that, for a secret() or with { all: true }`,
  },
  {
    meant: (name) => (name.includes("KMS_") ? name.replace(/(?<![^_])KMS_/, "") : undefined),
    fits: ({ entry }) => entry.sensitive || /^(kms:(v\d+:)?)?[\w+/\s]{60}/.test(entry.value),
    question: (typed) => `is ${typed} meant for it? Only kmsDecrypt() reads that, for a secret()`,
  },
  {
    meant: (name) => name,
    fits: ({ entry: { value }, source }, { field }) =>
      field.fields &&
      !OBJECT.test(value) &&
      (source?.view.exclusive || /^\s*['"]?[[{]/.test(value)),
    question(_, reading, { source }) {
      const [first] = settingsIn(reading);
      const example = first ? `, such as ${nameToType(first, source)}` : "";
      return `names a group, so it is not read: set its own keys${example}, or give a JSON object with double quotes`;
    },
    isOwnName: true,
  },
  {
    meant: (name) => (name.startsWith("NO_") ? name.slice("NO_".length) : undefined),
    fits: ({ source }, { field }) => source?.view.spell && !field.fields,
    question: (typed) => `is ${typed} meant for it? Only a boolean has that form`,
  },
  {
    meant: (name) => (name.includes("_0_") ? name.replace("_0_", "_") : undefined),
    fits: (_, { field }) => !field.fields,
    question: (typed) => `is ${typed} meant for it? Its group is not a list`,
  },
  {
    meant: (name, { lists }) => lists.find((list) => name.startsWith(list)),
    fits: ({ name }, { field: { item }, key }) =>
      item?.base.fields &&
      (name.key.path.length > key.path.length + 1 ||
        fieldTest(item)(name.key.asEnv().slice(key.asEnv().length))),
    question: (typed) =>
      `is ${typed} meant for it? A list's items need a number, or in a file an array`,
  },
  {
    meant: (name, { typo }) =>
      typo(name) ?? (name.includes("_0") ? typo(name.replace(/_0(_.*)?$/, "")) : undefined),
    fits: ({ name }, { field, key }) =>
      !field.fields && (field.item || /\d/.test(key.asEnv()) || !/_0(_|$)/.test(name.key.asEnv())),
    question: (typed) => `is ${typed} a typo?`,
  },
];
