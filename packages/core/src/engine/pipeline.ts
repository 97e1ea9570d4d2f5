import { type Awaitable, andThen } from "../contracts/awaitable.ts";
import type { Getter } from "../contracts/getter.ts";
import { MAX_DEPTH, TOO_DEEP } from "../contracts/limits.ts";
import type { Infer, Reader } from "../contracts/reader.ts";
import { ConfigError } from "../errors/config-error.ts";
import { BadType, type Problem, SourceError } from "../errors/problem.ts";
import { leaf } from "../fields/leaves.ts";
import { optional } from "../fields/structures.ts";
import { STRING } from "../fields/value-types.ts";
import { build } from "./build.ts";
import { childKey, ROOT } from "./child-key.ts";
import { Deadline } from "./deadline.ts";
import type { Inherited, Load } from "./load.ts";
import type { Node } from "./node.ts";
import { callHook } from "./problems.ts";
import { read } from "./read.ts";
import { reflect, type Site, TOP } from "./reflect.ts";
import { fieldProblems, sourceProblems } from "./report.ts";
import { Sources } from "./sources.ts";

/** The tree of a shape. Throws its faults, before any I/O. */
export function plan(shape: unknown, site: Site = TOP): Node {
  const root = reflect(shape, site, parse);
  if (root.scope.faults.length) throw new ConfigError(root.scope.faults);
  return root;
}

export function startLoad(root: Node, deadline: Deadline): Load {
  const sources = new Sources(deadline);
  return {
    root,
    deadline,
    sources,
    problems: [],
    warnings: [],
    hidden: [],
    runHook,
    searches: 0,
    typoSearches: 0,
  };
}

/** Reads, builds and validates the fields under `node`, and gives their problems. */
function fill(load: Load, node: Node, inherited: Inherited): Awaitable<Problem[]> {
  const built = andThen(read(load, node, inherited, node !== load.root), () => {
    load.withheld = undefined;
    return build(load, node);
  });
  return andThen(built, () => fieldProblems(load, node));
}

/** Runs every stage after reflection, and gives the problems of the fields. */
export function run(load: Load, getter: Getter): Awaitable<Problem[]> {
  const warn = (message: string): void => {
    load.warnings.push(new SourceError(message));
  };
  return andThen(load.sources.open(getter, warn), () => fill(load, load.root, { floor: 0 }));
}

function runHook(load: Load, node: Node, inherited: Inherited): Awaitable<unknown> {
  const target = node.value as { unmarshalFrom(reader: Reader): unknown };
  const { key, names, secret } = node;

  async function unmarshal<S>(shape: S): Promise<Infer<S>> {
    // A hook that waits only for promises would never let the timer fire.
    load.deadline.check();
    const hooks = (inherited.hooks ?? 0) + 1;
    if (hooks > MAX_DEPTH) throw new ConfigError([new BadType(TOO_DEEP, { key, kind: "depth" })]);
    const inner = plan(shape, { key, names, secret, hook: target });
    node.children.push(inner);
    const problems = await fill(load, inner, { ...inherited, hooks });
    if (problems.length) throw new ConfigError(problems);
    // The load reports the source or hook that failed; this only stops the hook.
    if (inner.state !== "loaded") throw new ConfigError(sourceProblems(load));
    return inner.value as Infer<S>;
  }

  const get = async (name: string): Promise<string | undefined> =>
    (await unmarshal({ "": optional(leaf<string>(STRING, { key: name, raw: true })) }))[""];

  const reader: Reader = {
    get,
    unmarshal,
    async hasKeys(wanted) {
      const values = await Promise.all(wanted.map(get));
      const missing = wanted.filter((_, at) => !values[at]).map((name) => childKey(key, name));
      return { ok: !missing.length, missing };
    },
  };
  return callHook(
    load,
    node,
    "unmarshalFrom",
    () => target.unmarshalFrom(reader),
    (error) => {
      node.errors = [error];
    },
  );
}

/** Converts one text with no source: `parse("1m3s", duration())` is `63000`. Throws `BadValue`. */
export function parse<F>(text: string, field: F): Infer<F> {
  const root = reflect(field, TOP, parse);
  const load = startLoad(root, new Deadline(0, true));
  const member = { entry: { value: text }, key: ROOT };
  const [problem] = root.scope.faults.length
    ? root.scope.faults
    : [
        ...(fill(load, root, { floor: 0, member }) as Problem[]),
        ...load.problems,
        ...load.warnings,
      ];
  if (problem) throw problem;
  return root.value as Infer<F>;
}
