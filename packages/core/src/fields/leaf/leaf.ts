import type { Awaitable } from "../../contracts/awaitable.ts";
import { prefixOf, toEnv } from "../../contracts/key.ts";
import type { Load } from "../../load/load.ts";
import { type Cursor, Reading } from "../../load/reading.ts";
import type { Found } from "../../lookup/source.ts";
import { refuseValue } from "../../report/refusals.ts";
import { bound, readValue, spell } from "../../values/read-value.ts";
import { refuse } from "../../values/refusal.ts";
import type { ValueType } from "../../values/value-types.ts";
import { checkOptions, SETTING_OPTIONS } from "../check-options.ts";
import { copyDefault } from "../copy.ts";
import { type AnyOptions, NO_OPTIONS } from "../options.ts";
import { claim } from "../owners.ts";
import { type Declaration, placeholder } from "../placeholder.ts";
import { accept, complaint, Setting } from "../setting.ts";
import { fault, type Site, siteOf, slip } from "../site.ts";

/** A single value, which its type reads from one text. */
export class Leaf extends Setting {
  readonly type: string;
  override readonly choices: readonly (string | number)[] | undefined;
  readonly #type: ValueType;

  constructor(site: Site, type: ValueType) {
    super(site);
    this.type = type.name;
    this.choices = type.choices;
    this.#type = type;
    if (site.options === NO_OPTIONS) claim(this);
    else {
      checkOptions(this, SETTING_OPTIONS, type.option);
      this.register(this.#checkBounds());
    }
  }

  override reads(rest: string): boolean {
    return !rest;
  }

  override accepts(text: string): boolean {
    try {
      this.#type.parse(text.trim(), this.options);
      return true;
    } catch {
      return false;
    }
  }

  read(load: Load, at: Cursor, given?: readonly Found[]): Awaitable<Reading> {
    return this.lookUp(load, new Reading(load, this, at, given));
  }

  build(load: Load, reading: Reading): void {
    const { found } = reading;
    if (!found) this.useDefault(load, reading);
    else if (accept(load, reading, found)) {
      try {
        reading.settle("set", readValue(this.#textOf(found), this.#type, this.options));
        load.observe?.(reading);
      } catch (error) {
        refuseValue(load, reading, error);
      }
    }
  }

  override format(value: unknown): string | undefined {
    try {
      return value === undefined ? undefined : this.#type.format?.(value as never);
    } catch {
      // JSON may be nested deeper than JSON.stringify can go.
      return undefined;
    }
  }

  protected fromDefault(given: unknown): unknown {
    const type = this.#type;
    const { options } = this;
    // An empty default stands for "not set", whatever the field demands of a real value.
    if (given === "" && type.name === "string") return given;
    if (typeof given === "string") return readValue(given, type, options);
    this.check(given);
    return copyDefault(given);
  }

  /** Refuses a value from the code that no source could have given. */
  check(value: unknown): void {
    const { options } = this;
    if (this.#type.isNarrow || (options.min ?? options.max) !== undefined) {
      readValue(spell(value, this.#type) as string, this.#type, options);
    }
  }

  #checkBounds(): boolean {
    const { options } = this;
    const { min, max, unit, default: given } = options;
    try {
      if (min) bound(min, this.#type, options);
      if (max) bound(max, this.#type, options);
    } catch (error) {
      fault(this, `has a min or max that ${complaint(error)}`, "option");
      return false;
    }
    if (unit && typeof given === "number" && !this.place.secret && this.accepts("1")) {
      const size = this.#type.parse("1", options) as number;
      if (size > 1 && given % size) {
        const mend = `write "${given}${unit}" or "${this.format(given)}"`;
        slip(this, `has a number as its default, to which unit does not apply: ${mend}`);
      }
    }
    return true;
  }

  /** A nested object is not this field's if other fields, or a hook, may read inside it. */
  protected override isOthers(found: Found): boolean {
    if (!found.entry.members) return super.isOthers(found);
    if (this.options.raw) return true;
    const prefix = prefixOf(this.key);
    return [...this.place.owners.keys()].some(
      (name) =>
        name.startsWith(prefix) &&
        found.entry.members?.some((member) =>
          `${name}_`.startsWith(`${prefix}${toEnv(member.name)}_`),
        ),
    );
  }

  #textOf({ entry, json, place }: Found): string {
    const { nests, name } = this.#type;
    if (nests) return json ?? entry.value;
    const isWhole = entry.members || (json !== undefined && /^[[{]/.test(json));
    if (json === "null" || (isWhole && name !== "custom")) refuse("is not a single value");
    if (place && !entry.value && this.place.isSecretValue && !this.options.allowEmpty) {
      refuse("is empty, which a secret cannot be", "", "remove it, or give the item allowEmpty");
    }
    return entry.value;
  }
}

/** The placeholder of a single value. */
export function leaf<T>(helper: Declaration["helper"], type: ValueType, own?: AnyOptions): T {
  return placeholder({
    helper,
    options: own ?? NO_OPTIONS,
    bind: (place, property, options) => new Leaf(siteOf(place, property, options), type),
  });
}
