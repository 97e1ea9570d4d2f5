import { type Awaitable, andThen } from "../contracts/awaitable.ts";
import type { Problem } from "../errors/problem.ts";
import type { Field } from "../fields/field.ts";
import { noteDoubtfulText } from "../hints/text.ts";
import { Deadline } from "../lookup/deadline.ts";
import { ROOT } from "../lookup/name.ts";
import type { Found } from "../lookup/source.ts";
import { takeProblems } from "../report/collect.ts";
import { Load } from "./load.ts";
import type { Build, Cursor, Reading } from "./reading.ts";

/** Finds the text of every field at once, then builds their values in the order of declaration. */
export function fill(
  load: Load,
  field: Field,
  from?: Cursor,
  given?: readonly Found[],
): Awaitable<Reading> {
  const build: Build = { pass: 0 };
  const buildAll = (root: Reading): Awaitable<Reading> => {
    build.root = root;
    build.pass = root.waitsFor;
    return andThen(field.build(load, root), () => (root.waitsFor ? buildAll(root) : root));
  };
  const at = from ? { ...from, build } : { lowestRank: 0, build };
  return andThen(field.read(load, at, given), buildAll);
}

/** The value of a field for one text, with no source. Throws its first problem or warning. */
export function fillFromText(field: Field, text: string): unknown {
  const load = new Load(new Deadline(0, true));
  const root = fill(load, field, undefined, [{ entry: { value: text }, name: ROOT }]) as Reading;
  noteDoubtfulText(load, load.readings);
  const [problem = load.problems[0] ?? load.warnings.kept[0]?.()] = takeProblems(
    load,
    root,
  ) as Problem[];
  if (problem) throw problem;
  return root.value;
}
