import {
  chain,
  type Entry,
  type Getter,
  indexedGetter,
  type Key,
  type SnapshotOptions,
} from "@flatpack/core";
import type { Content } from "./contents.ts";
import { dollarHint } from "./dollar-hint.ts";
import { expand } from "./expand.ts";
import { MAX_NAME_LENGTH, MAX_WARNINGS } from "./limits.ts";
import type { ContentOptions } from "./options.ts";
import { parseFile } from "./parse-file.ts";
import { warningsOf } from "./report.ts";
import { type Assignment, keyOf } from "./scan.ts";

/** Parses the files into one view each, so that a load can tell which overrode which. */
export function viewOf(
  contents: Content[],
  options: ContentOptions,
  load: SnapshotOptions,
): Getter {
  const files = contents.map(({ bytes, name }) => parseFile(bytes ?? "", name, options));
  if (options.expand) expand(files, options.env);

  function entryOf(assignment: Assignment, path: string): Entry {
    const { line, value, literal, sensitive, used } = assignment;
    const entry: Entry = { value, origin: `${path}:${line}` };
    if (sensitive) entry.sensitive = true;
    if (used) entry.used = true;
    if (literal && /["'`$]/.test(value)) entry.literal = true;
    const hint =
      value.includes("$") || assignment.written ? dollarHint(assignment, files, options) : "";
    if (hint) entry.hint = hint;
    return entry;
  }

  const views = files.map(({ assignments, report }, at) => {
    const { name, kind, bytes } = contents[at] as Content;
    if (kind === "an empty directory") {
      load.hint?.(`${name}: is an empty directory, which a container mounts for a missing file`);
    }
    const entries: [Key, () => Entry][] = [];
    for (const assignment of assignments.values()) {
      if (assignment.name.length <= MAX_NAME_LENGTH) {
        entries.push([keyOf(assignment), () => entryOf(assignment, name)]);
      } else if (assignment.value && !assignment.used) {
        report.warn(assignment.line, "has a name longer than 1 MiB and was skipped");
      }
    }
    return indexedGetter(entries, {
      // A missing field's error lists the names of the views that were looked in.
      name: bytes ? name : `${name} (${kind})`,
      exclusive: true,
      variables: true,
      exactWins: true,
    });
  });
  const reports = files.map(({ report }) => report);
  // One place is left for the count of the others, which the load's own limit would cut off.
  for (const warning of warningsOf(reports, MAX_WARNINGS - 1)) load.warn?.(warning);
  return views.length === 1 ? (views[0] as Getter) : chain(...views);
}
