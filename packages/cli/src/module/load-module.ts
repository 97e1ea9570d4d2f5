import { BadType, ConfigError, describe, type FieldInfo, type Getter } from "@flatpack/core";
import { UsageError } from "../usage-error.ts";
import { importModule } from "./import-module.ts";

/** What the user's module declares. */
export interface ConfigModule {
  shape: object;
  fields: FieldInfo[];
  source: Getter | undefined;
  /** What its own load, in `orExit`, failed with. */
  ownFailure: ConfigError | undefined;
}

type Exports = Partial<Record<string | symbol, unknown>>;

const NOT_SHAPES = ["Function", "Promise", "schema"];

/** A single value at the root has no name that could set it. A map or a hook reads other names. */
function isSetting({ name, type }: FieldInfo): boolean {
  return !!name || type === "unmarshalFrom" || type.startsWith("map(");
}

function isGetter(value: unknown): value is Getter {
  return typeof (value as Getter | undefined)?.get === "function";
}

function isNamespace(value: Exports): boolean {
  return !!value.__esModule || value[Symbol.toStringTag] === "Module";
}

/** The exports by name. Those of CommonJS may arrive bare or as `default`, or be the shape itself. */
function namedExports(exports: unknown): Exports {
  const outer: Exports = Object(exports);
  const inner: Exports = Object(isNamespace(outer) ? outer.default : exports);
  if (isNamespace(inner) || "Config" in inner) return { ...outer, ...inner };
  const { source } = inner;
  if (isGetter(source)) return typeof inner === "function" ? { default: inner, source } : inner;
  if (!isNamespace(outer)) return { default: exports };
  // Node also offers the properties of `module.exports` by name, and this one is a setting.
  return outer.source === inner.source ? { ...outer, source: undefined } : outer;
}

/** The settings of a shape; none if what was exported is not a class or an object of settings. */
function fieldsOf(shape: unknown): FieldInfo[] {
  try {
    return Object(shape) === shape ? describe(shape as object).filter(isSetting) : [];
  } catch (error) {
    const [fault] = error instanceof ConfigError ? error.errors : [];
    if (fault instanceof BadType && !fault.variable && NOT_SHAPES.includes(fault.kind)) return [];
    throw error;
  }
}

/** Imports the module. Throws a `ConfigError` if its shape has faults. */
export async function loadModule(path: string): Promise<ConfigModule> {
  const { exports, ownFailure } = await importModule(path);
  const named = namedExports(exports);
  // With both, the default export is more likely the loaded configuration.
  const { Config: shape = named.default, source } = named;
  const fields = fieldsOf(shape);
  if (!fields.length) {
    const mend =
      "~standard" in Object(shape)
        ? "export fromSchema(schema) instead of the schema"
        : "export a class or an object with settings, as default or as Config";
    throw new UsageError(`${path} exports no shape: ${mend}`);
  }
  if (source !== undefined && !isGetter(source)) {
    throw new UsageError(
      `${path} exports a source that is not a Getter: write, for example, export const source = envGetter()`,
    );
  }
  return { shape: shape as object, fields, source, ownFailure };
}
