import { type Awaitable, all, andThen } from "../contracts/awaitable.ts";
import type { Infer } from "../contracts/reader.ts";
import { BadValue } from "../errors/problem.ts";
import type { Load } from "../load/load.ts";
import { type Cursor, Reading } from "../load/reading.ts";
import { peekAll } from "../lookup/find.ts";
import { mainName, typedName } from "../lookup/name.ts";
import type { Found } from "../lookup/source.ts";
import { locate, originOf, variableOf } from "../report/locate.ts";
import { parseChoice } from "../values/choice.ts";
import { checkOptions, FIELD_OPTIONS } from "./check-options.ts";
import { put } from "./copy.ts";
import { BaseField, type Field, settingsOf } from "./field.ts";
import { membersFor, readObjects } from "./group/objects.ts";
import { faulty } from "./ignore.ts";
import { oneOf } from "./leaf/helpers.ts";
import type { VariantOptions } from "./options.ts";
import { placeholder } from "./placeholder.ts";
import { enter, fault, type Place, type Site, siteOf } from "./site.ts";

/** The value of a `variant`: the fields of one case, and the tag that says which. */
export type Variant<Tag extends string, Cases> = {
  [Name in keyof Cases & string]: Flat<{ [T in Tag]: Name } & Infer<Cases[Name]>>;
}[keyof Cases & string];

/** One object type, unless that would lose the private members of a class. */
type Flat<T> = { [K in keyof T]: T[K] } extends T ? { [K in keyof T]: T[K] } : T;

/** Binds each case without the names of those before it, since only one of them is ever read. */
function bindCases(cases: object, tag: BaseField, inside: Place): Map<string, Field> {
  const { owners, plan } = inside;
  const outer = new Map(owners);
  const claimed: [string, BaseField][] = [];
  const bound = Object.entries(cases).map(([name, shape]): [string, Field] => {
    const condition = `${typedName(mainName(tag.key, tag.names), undefined)}=${name}`;
    const when = inside.when ? `${inside.when} and ${condition}` : condition;
    const field = plan.bind(shape, { ...inside, when }, "");
    if (!field.base.fields && !field.base.readsItself) {
      fault(field.base, `has a case, ${name}, that is not an object or a class`, "variant");
    }
    for (const claim of owners) {
      if (outer.has(claim[0])) continue;
      claimed.push(claim);
      owners.delete(claim[0]);
    }
    return [name, field];
  });
  for (const [name, owner] of claimed) owners.set(name, owner);
  return new Map(bound);
}

class VariantField extends BaseField {
  readonly type = "group";
  override readonly fields: readonly Field[];
  readonly #tag: Field;
  readonly #cases: ReadonlyMap<string, Field>;

  constructor(site: Site, inside: Place, tag: string, cases: object) {
    super(site);
    checkOptions(site, FIELD_OPTIONS, "default");
    const { default: chosen, description } = site.options;
    const choice = oneOf(Object.keys(cases), { default: chosen as string, description });
    this.#tag = inside.plan.bind(choice, inside, tag);
    this.#cases = bindCases(cases, this.#tag.base, inside);
    this.fields = [this.#tag, ...this.#cases.values()];
  }

  read(load: Load, at: Cursor, given?: readonly Found[]): Awaitable<Reading> {
    const reading = new Reading(load, this, at, given);
    const parts = andThen(readObjects(load, reading), (inside) =>
      andThen(this.#tag.read(load, inside, membersFor(this.#tag, inside)), (tag) => {
        const chosen = this.#caseFor(tag.found?.entry.value ?? this.options.default);
        for (const other of this.#cases.values())
          if (other !== chosen) this.#passOver(load, other, inside);
        // With no tag, all are read, so that a key of any of them makes an optional variant appear.
        const wanted = chosen ? [chosen] : tag.found ? [] : [...this.#cases.values()];
        const read = all([
          tag,
          ...wanted.map((one) => one.read(load, inside, membersFor(one, inside))),
        ]);
        if (tag.found || !chosen || at.item) return read;
        return andThen(read, (parts) =>
          andThen(this.#doubtDefault(load, tag, chosen), () => parts),
        );
      }),
    );
    return andThen(parts, (read) => Object.assign(reading, { parts: read }));
  }

  build(load: Load, reading: Reading): Awaitable<unknown> {
    const [tag, body] = reading.parts as [Reading, Reading];
    if (!reading.state && !reading.failed) this.#tag.build(load, tag);
    reading.absorb(tag);
    if (!tag.state) {
      reading.parts = [tag];
      return undefined;
    }
    const label = (target: unknown): void => {
      if (target && typeof target === "object") put(target, tag.name, tag.value);
    };
    // Before, for the case's own validate(); after, for an object that a transform has made.
    label(body.parsed);
    return andThen((this.#caseFor(tag.value) as Field).build(load, body), () => {
      if (!Object.isFrozen(body.value)) label(body.value);
      reading.settle("set", body.value);
      reading.waitsFor = 0;
      reading.absorb(body);
    });
  }

  override format(value: unknown): string | undefined {
    const { property } = this.#tag.base;
    const name = (value as Record<string, unknown> | undefined)?.[property];
    const rest = this.#caseFor(name)?.format(value)?.slice(1);
    return (
      rest && JSON.stringify({ [property]: name }).slice(0, -1) + (rest === "}" ? "" : ",") + rest
    );
  }

  #caseFor(text: unknown): Field | undefined {
    const isCase = typeof text === "string" && this.#tag.base.accepts?.(text);
    return isCase ? this.#cases.get(parseChoice(text.trim(), [...this.#cases.keys()])) : undefined;
  }

  /** Hints where the tag is on its default though a key of only another case is set. */
  #doubtDefault(load: Load, tag: Reading, chosen: Field): Awaitable<unknown> {
    const own = new Set(settingsOf(chosen).map(({ key }) => key.asEnv()));
    const others = settingsOf(this).filter(
      ({ key, place }) => place.when !== this.place.when && !own.has(key.asEnv()),
    );
    // Not by its other names, which other fields and programs may read.
    const peeks = others.map((other) => {
      const search = { names: other.names.filter(({ key }) => key === other.key), at: tag.at };
      return peekAll(load.sources, search, { peek: true }, ({ view }) => view.keys);
    });
    return andThen(all(peeks), (answers) => {
      const index = answers.findIndex((found) => found.length);
      const found = answers[index]?.[0];
      if (!found) return;
      const reason = `has its default, so ${variableOf(found)} is not read: that needs ${others[index]?.place.when}`;
      load.hints.add(() => new BadValue(reason, { ...locate(load, tag), origin: originOf(found) }));
    });
  }

  #passOver(load: Load, other: Field, at: Cursor): void {
    for (const setting of settingsOf(other)) {
      for (const { key } of setting.namesAt(at)) load.passedOver.set(key.asEnv(), setting);
    }
  }
}

/**
 * One of several groups, chosen by the field `tag` and typed as a discriminated union. Only the
 * chosen case is read and required.
 */
export function variant<const Tag extends string, Cases extends Record<string, object>>(
  tag: Tag,
  cases: Cases,
  options?: VariantOptions<NoInfer<keyof Cases & string>>,
): Variant<Tag, Cases> {
  return placeholder({
    helper: "flatpack.variant",
    options: options ?? {},
    item: { [tag]: undefined },
    bind(place, property, merged) {
      const site = siteOf(place, property, merged);
      const inside = enter(site, cases);
      return inside ? new VariantField(site, inside, tag, cases) : faulty(site);
    },
  });
}
