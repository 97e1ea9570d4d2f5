import {
  type Getter,
  indexedGetter,
  Key,
  type SnapshotOptions,
  SourceError,
  type Tree,
  treeGetter,
} from "@flatpack/core";
import { membersOf } from "./json-members.ts";

/** Where a secret's values go. */
export interface Layout {
  name: string;
  under: string[];
  rename: Map<string, string>;
}

function renamed(members: Map<string, Tree>, { name, rename }: Layout): Map<string, Tree> {
  const ours = new Map<string, Tree>();
  for (const [theirs, tree] of members) {
    const target = rename.get(theirs) ?? theirs;
    const rival = ours.get(target);
    if (rival) {
      const reason = `rename gives two members the name "${target}": ${rival.origin} and ${tree.origin}`;
      throw new SourceError(reason, { origin: name });
    }
    ours.set(target, tree);
  }
  return ours;
}

/** A secret's values: the members of a JSON object, or any other text as one value. */
export function viewOf(text: string, layout: Layout, { hint }: SnapshotOptions): Getter {
  const { name, under, rename } = layout;
  const whole = { value: text, origin: name, sensitive: true };
  const members = membersOf(text.replace(/^\ufeff/, ""), name);
  if (!members) {
    if (under.length && !rename.size) {
      return indexedGetter([[new Key(under), whole]], { name, exclusive: true });
    }
    const mend = rename.size ? "rename needs one" : "if it is one value, give its key as under";
    throw new SourceError(`the secret is not a valid JSON object; ${mend}`, { origin: name });
  }

  for (const theirs of rename.keys()) {
    if (!members.has(theirs)) hint?.(`${name} has no member "${theirs}", which rename names`);
  }
  const root = under.reduceRight<Tree>(
    (tree, segment) => ({ ...whole, value: new Map([[segment, tree]]) }),
    { ...whole, value: renamed(members, layout) },
  );
  // AWS adds members of its own to a secret, so one that no field reads is no mistake.
  return treeGetter(root, { name, exclusive: false });
}
