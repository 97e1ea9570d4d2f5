import { Key } from "../contracts/key.ts";
import { MAX_DEPTH, TOO_DEEP } from "../contracts/limits.ts";
import { BadType, NoReflection, type Problem } from "../errors/problem.ts";
import { type Name, ROOT, spellingsUnder } from "../lookup/name.ts";
import type { BaseField, Field } from "./field.ts";
import type { Reference } from "./group/instantiate.ts";
import type { AnyOptions } from "./options.ts";

/** What all the fields of one shape share. */
export interface Plan {
  /** Makes a field of any value in a shape. `outer` are the options of the wrappers around it. */
  bind(value: unknown, place: Place, property: string, outer?: AnyOptions): Field;
  readonly faults: Problem[];
  readonly hints: Problem[];
  /** The variables that `env` options name. */
  readonly variables: Set<string>;
  /** Some field has a `defaultFrom` or a `requiredWhen`. */
  computes: boolean;
}

/** What surrounds a field. Its siblings share it. */
export interface Place {
  readonly plan: Plan;
  /** Who reads each name, in the shape or in one item. */
  readonly owners: Map<string, BaseField>;
  /** The key of the enclosing field, and the names that it is read by. */
  readonly name: Name;
  readonly names: readonly Name[];
  /** The properties that lead here. Absent at the root of a shape or an item. */
  readonly path?: string | undefined;
  /** The shapes around it, outermost first. */
  readonly ancestors: readonly unknown[];
  readonly secret: boolean;
  /** It is a secret, or an item of one, and not only a field of a secret group. */
  readonly isSecretValue?: boolean | undefined;
  readonly sensitive?: boolean | undefined;
  readonly verbatim?: boolean | undefined;
  readonly deprecated?: string | undefined;
  /** It is directly inside `optional()`. */
  readonly isOptional?: boolean;
  /** The nearest optional group around it. */
  readonly optionalGroup?: string | undefined;
  /** The cases that it belongs to, as in `STORAGE_DRIVER=s3`. */
  readonly when?: string | undefined;
  /** In an item: `template` serves every item, and `copy` is bound again for one of them. */
  readonly role?: "template" | "copy" | undefined;
  readonly reference?: Reference | undefined;
  /** The object whose hook asks for the shape. If the shape has this hook too, it is walked. */
  readonly hook?: { unmarshalFrom?: unknown } | undefined;
}

/** Where a field stands, and what it is called. */
export interface Site {
  readonly place: Place;
  readonly property: string;
  /** The field's own options, under those of the wrappers around it. */
  readonly options: AnyOptions;
  readonly key: Key;
  /** The names to read, the preferred first. */
  readonly names: readonly Name[];
}

/** With an acronym at every level, the guesses would double each time. */
const MAX_NAMES = 16;

/** The place at the root of a new plan. */
export function topPlace(bind: Plan["bind"]): Place {
  const plan: Plan = { bind, faults: [], hints: [], variables: new Set(), computes: false };
  return { plan, owners: new Map(), name: ROOT, names: [ROOT], ancestors: [], secret: false };
}

/** Reports a fault in the shape. With no `kind`, there was nothing to reflect on. */
export function fault({ place, key }: Site, what: string, kind?: string, cause?: unknown): void {
  const reason = key.path.length ? what : `the shape ${what}`;
  place.plan.faults.push(
    kind ? new BadType(reason, { key, kind, cause }) : new NoReflection(reason, { key }),
  );
}

/** Reports what is probably a slip in the shape. */
export function slip({ place, key }: Site, reason: string): void {
  place.plan.hints.push(new BadType(reason, { key, kind: "slip" }));
}

function withOtherNames(site: Site): Site {
  const { env = [], alias = [], formerly = [] } = site.options;
  const exact = (name: string): Name => ({ key: new Key([name]), exact: name });
  const whole = (name: string): Name => spellingsUnder(ROOT, name)[0] as Name;
  const variables = [env].flat();
  if (site.place.role) {
    const what = site.options.alias ? "an alias" : "env or formerly";
    fault(site, `has ${what}, which would be one name for every item: use { key }`, "alias");
  }
  if (variables.some((name) => !name || typeof name !== "string")) {
    fault(site, "has an env that is not the name of a variable", "option");
    return site;
  }
  for (const name of variables) site.place.plan.variables.add(name);
  const byPath = variables.length
    ? site.names.flatMap((name) => (name.exact ? [] : { ...name, skipsVariables: true }))
    : site.names;
  const former = [formerly].flat().map(variables.length ? exact : whole);
  const names = [
    ...byPath,
    ...variables.map(exact),
    ...[alias].flat().map(whole),
    ...former.map((name) => ({ ...name, isFormer: true })),
  ];
  return { ...site, names };
}

function underEach(parents: readonly Name[], segment: string): Name[] {
  return parents
    .flatMap((parent) => spellingsUnder(parent, segment))
    .filter(({ isGuess }, index) => !isGuess || index < MAX_NAMES);
}

/** Names a field. */
export function siteOf(place: Place, property: string, options: AnyOptions): Site {
  const { key: segment = property, env, alias, formerly } = options;
  let { names, name } = place;
  if (segment) {
    const own = spellingsUnder(name, segment);
    names = names.length === 1 && names[0] === name ? own : underEach(names, segment);
    name = own[0] as Name;
  }
  const site = { place, property, options, key: name.key, names };
  return env === undefined && !alias && !formerly ? site : withOtherNames(site);
}

/** Where a field's value is, from the root of its shape or item: `database.port`. */
export function pathOf({ place, property, key }: Site): string {
  if (place.path === undefined) return "";
  const step = property || (key === place.name.key ? "" : key.path.at(-1));
  return [place.path, step].filter(Boolean).join(".");
}

/** Whether the field has no name of its own, so that its fields stand among its siblings. */
export function isEmbedded({ place, key }: Site): boolean {
  return key === place.name.key && place.path !== undefined;
}

/** The place inside a group or collection, or `undefined` if that is a cycle or too deep. */
export function enter(site: Site, shape: unknown, reference?: Reference): Place | undefined {
  const { place, options, key, names } = site;
  if (place.ancestors.includes(shape)) {
    fault(site, "contains itself: wrap the reference in ignore()", "cycle");
  } else if (place.ancestors.length > MAX_DEPTH) fault(site, TOO_DEEP, "depth");
  else {
    return {
      plan: place.plan,
      owners: place.owners,
      name: names.find((name) => name.key === key) ?? { key },
      names,
      path: pathOf(site),
      ancestors: [...place.ancestors, shape],
      secret: place.secret,
      isSecretValue: false,
      isOptional: false,
      sensitive: options.sensitive ?? place.sensitive,
      verbatim: options.verbatim ?? place.verbatim,
      deprecated: options.deprecated ?? place.deprecated,
      optionalGroup: place.isOptional ? key.asEnv() : place.optionalGroup,
      when: place.when,
      role: place.role,
      reference,
    };
  }
  return undefined;
}
