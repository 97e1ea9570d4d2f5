import { type Awaitable, andThen } from "../contracts/awaitable.ts";
import { Missing, Problem, SourceError, UnknownKey } from "../errors/problem.ts";
import { shorten } from "../errors/redact.ts";
import { survey } from "./find.ts";
import type { Load } from "./load.ts";
import { descendants, type Hit, type Node } from "./node.ts";
import { locate, originOf, variableOf } from "./problems.ts";
import { safeCause, scrubbedMessage } from "./scrub.ts";
import { typoFinder } from "./typos.ts";
import { findUnused, readers } from "./unused.ts";

const MAX_TYPO_SEARCHES = 20;

/** The name of a key that is not read. One that is wrong only in case or marks shows as spelled. */
function spellingOf(hit: Hit, meant: string | undefined): string {
  return hit.key.asEnv() === meant ? (hit.source?.view.prefix ?? "") + hit.key : variableOf(hit);
}

/** The fields that have something to report, in the order of declaration, innermost first. */
function troubled(node: Node, found: Node[] = []): Node[] {
  // What a hook read is reported only if the hook lets the error through.
  if (node.kind !== "hook") for (const child of node.children) troubled(child, found);
  if (node.problems || node.state === "missing") found.push(node);
  return found;
}

function missing(load: Load, node: Node, typo: Hit | undefined): Missing {
  const place = locate(load, node);
  if (typo) {
    const name = spellingOf(typo, node.key.asEnv());
    return new Missing(`is required; is ${name} a typo?`, { ...place, origin: originOf(typo) });
  }
  const places = load.sources.list.map(({ name, view }) => {
    const variable = (view.prefix ?? "") + node.key.asEnv();
    return variable === (place.variable ?? "") ? name : `${name} (as ${variable})`;
  });
  const looked = [...new Set(places.reverse())].join(", ");
  return new Missing(`is required${looked && "; looked in "}${looked}`, place);
}

/** The problems of the fields under `root`. */
export function fieldProblems(load: Load, root: Node): Awaitable<Problem[]> {
  const nodes = troubled(root);
  // With a source down, nobody can say that a key is missing.
  const absent = load.sources.hasFailed ? [] : nodes.filter((node) => node.state === "missing");
  if (!absent.length) return nodes.flatMap((node) => node.problems ?? []);
  const meant = typoFinder(absent.map((node) => node.key.asEnv()));
  // Each search goes through every key, so a long list of hooks does not get one each.
  const maySearch = root === load.root || load.typoSearches++ < MAX_TYPO_SEARCHES;
  return andThen(maySearch ? findUnused(load, (key) => meant(key.asEnv())) : [], (slips) => {
    const typos = new Map(slips.reverse().map((hit) => [meant(hit.key.asEnv()), hit]));
    return nodes.flatMap(
      (node) => node.problems ?? missing(load, node, typos.get(node.key.asEnv())),
    );
  });
}

/** One problem for each source that failed. */
export function sourceProblems(load: Load): Problem[] {
  return load.sources.list.flatMap(({ name, failure }) => {
    if (!failure) return [];
    const { error } = failure;
    const {
      reason = error,
      origin = name,
      cause,
    } = error instanceof Problem ? error : { cause: error };
    return new SourceError(scrubbedMessage(load, reason), {
      origin,
      cause: safeCause(load, cause),
    });
  });
}

/** The keys that no field reads, in the sources that belong to the app. */
export function unusedKeys(load: Load): Awaitable<UnknownKey[]> {
  // A hook that stopped early, or a source that failed, leaves keys unread that are not mistakes.
  const isSure =
    !load.sources.hasFailed && !descendants(load.root).some((node) => node.errors && node.state);
  const unused = andThen(survey(load, load.root), () =>
    findUnused(load, (_, { view }) => isSure && view.exclusive),
  );
  return andThen(unused, (hits) => {
    const meant = typoFinder(hits.length ? readers(load).map(({ key }) => key.asEnv()) : []);
    return hits.map((hit) => {
      const near = meant(hit.key.asEnv());
      const hint = near ? `; did you mean ${hit.source?.view.prefix ?? ""}${near}?` : "";
      const variable = shorten(spellingOf(hit, near), 100);
      return new UnknownKey(`is not a setting${hint}`, {
        key: hit.key,
        variable,
        origin: originOf(hit),
      });
    });
  });
}
