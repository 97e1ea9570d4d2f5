import { parseDotenv } from "@flatpack/dotenv";

/** One variable of a .env file. */
export interface Variable {
  name: string;
  value: string;
  /** The lines of the comment above it and after it. */
  comment: string[];
  /** It has a `#` before it, so the file only mentions it. */
  isCommentedOut: boolean;
}

// A comment, an assignment or anything else. A quoted value is taken whole, so that none of its
// lines passes for a comment. The values themselves come from the real parser.
const LINE =
  /[^\S\n]*(?:#+(?<comment>[^\n]*)|(?:export[^\S\n]+)?(?<name>[^\s=:]+)[^\S\n]*[=:](?:[^\S\n]*\$?(?<quote>["'`])[\s\S]*?(?<!\\)\k<quote>)?)?(?<rest>[^\n]*)\n?/gy;
const COMMENTED_OUT = /^ ?(?:export )?([A-Z][A-Z\d_]+)=(?:\S*|(["']).*\2)\s*(?:\s#(.*))?$/;
const RULE = /^[\s#=*_~+-]*$|^\s*[=*_~-]{3}.*[#=*_~-]{3}\s*$/;

/** A comment without its rules, its banners and the indent that all its lines have. */
function tidy(comment: string[]): string[] {
  const lines = comment.map((line) => (RULE.test(line) ? "" : line.trimEnd()));
  const indent = lines.reduce(
    (least, line) => (line ? Math.min(least, line.search(/\S/)) : least),
    Number.POSITIVE_INFINITY,
  );
  const text = lines
    .map((line) => line.slice(indent))
    .join("\n")
    .trim();
  return text ? text.replace(/\n{3,}/g, "\n\n").split("\n") : [];
}

/** The variables that a file sets or has commented out, in its order. */
export function variablesIn(text: string, values: Record<string, string>): Variable[] {
  const variables = new Map<string, Variable>();
  let above: string[] = [];

  function add(name: string, value: string, isCommentedOut: boolean, after = ""): void {
    const earlier = variables.get(name);
    const comment = [...tidy(above), ...tidy([after])];
    above = [];
    if (earlier && isCommentedOut) return;
    // A comment often stands above a commented-out choice, with the live one further down.
    const kept = comment.length || !earlier ? comment : earlier.comment;
    variables.set(name, { name, value, comment: kept, isCommentedOut });
  }

  for (const { groups = {} } of text.matchAll(LINE)) {
    const { comment, name, rest = "" } = groups;
    if (comment !== undefined) {
      const [, mentioned, , after] = COMMENTED_OUT.exec(comment) ?? [];
      if (!mentioned) above.push(comment);
      else add(mentioned, parseDotenv(comment).values[mentioned] ?? "", true, after);
    } else if (name && Object.hasOwn(values, name)) {
      // A # that touches the value is more likely a part of it than a comment.
      add(name, values[name] as string, false, /^[^#]*\s#+(.*)/.exec(rest)?.[1]);
    } else above = [];
  }
  for (const [name, value] of Object.entries(values)) {
    above = [];
    if (variables.get(name)?.isCommentedOut !== false) add(name, value, false);
  }
  return [...variables.values()];
}
