import type { Awaitable } from "../../contracts/awaitable.ts";
import type { Member } from "../../contracts/getter.ts";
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
import { fault, type Place, type Site, siteOf, slip } from "../site.ts";

/** A single value, which its type reads from one text. */
export class Leaf extends Setting {
  declare readonly type: string;
  declare private readonly valueType: ValueType;

  constructor(site: Site, type: ValueType) {
    super(site);
    this.type = type.name;
    this.valueType = type;
    if (site.options === NO_OPTIONS) claim(this);
    else {
      checkOptions(this, SETTING_OPTIONS, type.option);
      this.register(this.checkBounds());
    }
  }

  override get nests(): boolean {
    return !!this.valueType.nests;
  }

  override get choices(): ValueType["choices"] {
    return this.valueType.choices;
  }

  override reads(rest: string): boolean {
    return !rest;
  }

  override accepts(text: string): boolean {
    try {
      this.valueType.parse(text.trim(), this.options);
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
        const text = found.place || found.entry.members ? this.textOf(found) : found.entry.value;
        reading.settle("set", readValue(text, this.valueType, this.options));
        load.observe?.(reading);
      } catch (error) {
        refuseValue(load, reading, error);
      }
    }
  }

  override format(value: unknown): string | undefined {
    try {
      return value === undefined ? undefined : this.valueType.format?.(value as never);
    } catch {
      // JSON may be nested deeper than JSON.stringify can go.
      return undefined;
    }
  }

  protected fromDefault(given: unknown): unknown {
    const type = this.valueType;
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
    if (this.valueType.isNarrow || (options.min ?? options.max) !== undefined) {
      readValue(spell(value, this.valueType) as string, this.valueType, options);
    }
  }

  private checkBounds(): boolean {
    const { options } = this;
    const { min, max, unit, default: given } = options;
    try {
      if (min) bound(min, this.valueType, options);
      if (max) bound(max, this.valueType, options);
    } catch (error) {
      fault(this, `has a min or max that ${complaint(error)}`, "option");
      return false;
    }
    if (unit && typeof given === "number" && !this.place.secret && this.accepts("1")) {
      const size = this.valueType.parse("1", options) as number;
      if (size > 1 && given % size) {
        const mend = `write "${given}${unit}" or "${this.format(given)}"`;
        slip(this, `has a number as its default, to which unit does not apply: ${mend}`);
      }
    }
    return true;
  }

  override takes(found: Found, reading: Reading): boolean {
    const { members } = found.entry;
    return members ? !this.isReadInside(members) : super.takes(found, reading);
  }

  /** A nested object is not this field's if other fields, or a hook, may read inside it. */
  private isReadInside(members: readonly Member[]): boolean {
    if (this.options.raw) return true;
    const prefix = prefixOf(this.key);
    return [...this.place.owners.keys()].some(
      (name) =>
        name.startsWith(prefix) &&
        members.some((member) => `${name}_`.startsWith(`${prefix}${toEnv(member.name)}_`)),
    );
  }

  /** The text of a member of a larger value, or of a value that has members. */
  private textOf({ entry, json, place }: Found): string {
    const { nests, name } = this.valueType;
    if (nests) return json ?? entry.value;
    const isWhole = entry.members || (json !== undefined && /^[[{]/.test(json));
    if (json === "null" || (isWhole && name !== "custom")) refuse("is not a single value");
    if (place && !entry.value && this.place.isSecretValue && !this.options.allowEmpty) {
      refuse("is empty, which a secret cannot be", "", "remove it, or give the item allowEmpty");
    }
    return entry.value;
  }
}

interface LeafDeclaration extends Declaration {
  readonly type: ValueType;
}

function bind(this: LeafDeclaration, place: Place, property: string, options: AnyOptions): Leaf {
  return new Leaf(siteOf(place, property, options), this.type);
}

/** The placeholder of a single value. */
export function leaf<T>(helper: Declaration["helper"], type: ValueType, options?: AnyOptions): T {
  const declaration: LeafDeclaration = { helper, options: options ?? NO_OPTIONS, type, bind };
  return placeholder(declaration);
}
