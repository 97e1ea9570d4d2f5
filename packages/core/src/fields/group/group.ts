import { isPlain } from "@flatpack/traverse";
import { type Awaitable, all, andThen, inTurn } from "../../contracts/awaitable.ts";
import type { Infer } from "../../contracts/reader.ts";
import { messageOf } from "../../errors/message-of.ts";
import type { Load } from "../../load/load.ts";
import { type Cursor, Reading } from "../../load/reading.ts";
import type { Found } from "../../lookup/source.ts";
import { fail } from "../../report/refusals.ts";
import { checkOptions, FIELD_OPTIONS } from "../check-options.ts";
import { assign, withCopy } from "../computed.ts";
import { copyMembers, isAllData, put } from "../copy.ts";
import { BaseField, type Field, wrapper } from "../field.ts";
import { Hook, type Hooked } from "../hook.ts";
import { faulty } from "../ignore.ts";
import { formatObject } from "../json-text.ts";
import { type FieldOptions, NO_OPTIONS } from "../options.ts";
import { placeholder, uncalledHelper } from "../placeholder.ts";
import { enter, fault, type Place, type Site, siteOf, slip } from "../site.ts";
import { instantiate, referenceAt, referenceOf } from "./instantiate.ts";
import { membersFor, readObjects } from "./objects.ts";
import { validate } from "./validate.ts";

function keep(group: Reading, part: Reading): void {
  const { field, name, value, failed, waitsFor } = part;
  if (field.place.plan.computes) assign(group.parsed as object, part);
  else put(group.parsed as object, name, value);
  if (failed || waitsFor) group.absorb(part);
}

class Group extends BaseField {
  declare readonly fields: readonly Field[];
  declare private readonly shape: object;
  /** The object to fill. The template of an item has none, since each item needs its own. */
  declare private readonly target: object | undefined;

  constructor(site: Site, fields: readonly Field[], shape: object, target: object | undefined) {
    super(site);
    this.fields = fields;
    this.shape = shape;
    this.target = target;
  }

  get type(): string {
    return "group";
  }

  read(load: Load, at: Cursor, given?: readonly Found[]): Awaitable<Reading> {
    const reading = new Reading(load, this, at, given);
    const { shape } = this;
    const target = this.target ?? (instantiate(shape) as object);
    reading.parsed = target;
    return andThen(readObjects(load, reading), (cursor) => {
      const inside = this.place.plan.computes ? withCopy(cursor, shape, target) : cursor;
      const parts = this.fields.map((field) => field.read(load, inside, membersFor(field, inside)));
      return andThen(all(parts), (read) => {
        reading.parts = read;
        return reading;
      });
    });
  }

  build(load: Load, reading: Reading): Awaitable<unknown> {
    const isFirstPass = !reading.state;
    // The JSON that it was given as was refused. A partial transform must not see placeholders.
    if (isFirstPass && reading.failed) return undefined;
    const target = reading.parsed as Hooked;
    reading.settle("set", target);
    reading.waitsFor = 0;
    const built = inTurn(reading.parts, (part, index) => {
      if (!isFirstPass && !part.waitsFor) return undefined;
      const pending = (this.fields[index] as Field).build(load, part);
      return pending ? andThen(pending, () => keep(reading, part)) : keep(reading, part);
    });
    // A hook that asked for its own class is validated once, as the hook.
    return andThen(
      built,
      () => "validate" in target && !isOwnHook(target, this.place) && validate(load, reading),
    );
  }

  override format(value: unknown): string | undefined {
    const settings = this.fields.filter(({ base }) => base.reads || base.fields);
    return formatObject(
      value,
      settings.map((field) => [field.base.property, field]),
    );
  }
}

function isOwnHook(target: Hooked, { hook }: Place): boolean {
  // A hook that is an arrow function is another function in each instance of its class.
  return (
    !!hook &&
    (target.unmarshalFrom === hook.unmarshalFrom ||
      (!isPlain(hook) && target.constructor === (hook as object).constructor))
  );
}

/** A function is a method, and stays as it is. A class or a type was probably meant as a field. */
function noteClass(value: () => unknown, inside: Place, name: string): void {
  const isType = ([String, Number, Boolean] as unknown[]).includes(value);
  if (!isType && !/^class\b/.test(Function.prototype.toString.call(value))) return;
  const helper = isType ? `${value.name.toLowerCase()}()` : "group(TheClass)";
  const mend = `write ${helper} to load it, or ignore(${isType ? value.name : "TheClass"})`;
  slip(siteOf(inside, name, {}), `is a class, which is left as it is: ${mend}`);
}

function isMethod(value: unknown): value is () => unknown {
  return typeof value === "function" && !("~standard" in value) && !uncalledHelper(value);
}

/** The copy of a literal has only writable data, so its properties need no second look. */
function bindProperties(target: object, inside: Place, isLiteral: boolean): Field[] {
  const fields: Field[] = [];
  for (const name in target) {
    // biome-ignore lint/suspicious/noPrototypeBuiltins: V8 makes only this form free in a for-in.
    if (!Object.prototype.hasOwnProperty.call(target, name)) continue;
    const writable = isLiteral || Object.getOwnPropertyDescriptor(target, name)?.writable;
    const isAccessor = writable === undefined;
    if (isAccessor) continue;
    const value = (target as Record<string, unknown>)[name];
    if (isMethod(value)) {
      noteClass(value, inside, name);
      continue;
    }
    const field = inside.plan.bind(value, inside, name);
    if (!writable) fault(field.base, "cannot be written: it is frozen or read-only");
    fields.push(field);
  }
  return fields;
}

/** A constructor may give each item other defaults, so its fields are bound again for each. */
function boundPerItem(template: Field, site: Site, shape: object): Field {
  return wrapper(template, {
    read(load, at, given) {
      const plan = { ...site.place.plan, faults: [], hints: [] };
      const copy = bindShape({ ...site, place: { ...site.place, plan, role: "copy" } }, shape);
      return andThen(copy.read(load, at, given), (reading) => {
        for (const problem of plan.faults) fail(load, reading, () => problem);
        return reading;
      });
    },
    build: (load, reading) => reading.field.build(load, reading),
  });
}

/** Makes a field of a class, an instance or a plain object. */
export function bindShape(site: Site, shape: object): Field {
  const { place, property } = site;
  const isClass = typeof shape === "function";
  const outer = place.reference && referenceAt(place.reference, property);
  const inside = enter(site, shape, isClass ? referenceOf(shape as new () => object) : outer);
  if (!inside) return faulty(site);
  if (site.options !== NO_OPTIONS) checkOptions(site, FIELD_OPTIONS);
  const isLiteral = isAllData(shape);
  let target: Hooked | undefined;
  try {
    target = instantiate(shape, outer, isLiteral);
  } catch (error) {
    return faulty(site, `could not be constructed: ${messageOf(error)}`, "constructor", error);
  }
  if (!target) {
    const mend = "give its class, or create it in the enclosing class";
    const reason = `has private fields or bound functions, so it cannot be copied: ${mend}`;
    return faulty(site, reason, "instance");
  }
  const isTemplate = place.role === "template";
  let field: Field;
  if (typeof target.unmarshalFrom === "function" && !isOwnHook(target, place)) {
    // No walk will copy what is nested in it, and the hook may write there.
    if (target !== shape && !isClass) copyMembers(target);
    field = new Hook(site, target);
  } else {
    const fields = bindProperties(target, inside, isLiteral);
    field = new Group(site, fields, shape, isTemplate ? undefined : target);
  }
  const isPerItem = isTemplate && (!isPlain(shape) || field.base.readsItself);
  return isPerItem ? boundPerItem(field, site, shape) : field;
}

/** A class or object as a nested group, with options: `group(Database, { key: "DB" })`. */
export function group<S extends object>(shape: S, options?: FieldOptions): Infer<S> {
  return placeholder({
    helper: "flatpack.group",
    options: options ?? {},
    item: shape,
    // It only adds options to what it holds, which may be a helper itself.
    bind: (place, property, merged) => place.plan.bind(shape, place, property, merged),
  });
}
