import {
  type Getter,
  indexedGetter,
  Key,
  SourceError,
  type Tree,
  treeGetter,
  Unmarshaller,
  type UnmarshallerOptions,
} from "@flatpack/core";

type Values = Record<string, unknown>;

function asKeys(values: Values): Getter {
  return indexedGetter(
    Object.entries(values).map(([name, value]) => [
      new Key(name.split("/")),
      { value: String(value), origin: `remote/${name}` },
    ]),
  );
}

function treeOf(value: unknown): Tree {
  if (Array.isArray(value)) return { value: value.map(treeOf) };
  if (typeof value === "string") return { value };
  const members = Object.entries(value as Values);
  return { value: new Map(members.map(([name, inner]) => [name, treeOf(inner)])) };
}

/** Nested values, as a YAML or JSON source gives them. */
export function asDocument(values: Values): Getter {
  return treeGetter(treeOf(values));
}

/** A store that a test can change, take down, silence or lock. Its watch never calls back. */
export function remote(values: Values, identity = "here", viewOf = asKeys) {
  const store = {
    values,
    state: "up" as "up" | "down" | "silent" | "denied",
    onChange: () => {},
    getter: undefined as unknown as Getter,
  };
  store.getter = {
    name: "remote",
    identity,
    async snapshot() {
      if (store.state === "silent") await new Promise(() => {});
      if (store.state !== "up") {
        throw new SourceError(store.state, { origin: "remote", outage: store.state === "down" });
      }
      return viewOf(store.values);
    },
    get: () => undefined,
    watch(onChange) {
      store.onChange = onChange;
      return () => {};
    },
  };
  return store;
}

/** Loads a shape under `strict`, and gives the configuration with the hints. */
export async function boot<T extends object>(
  getter: Getter,
  shape: T,
  options: UnmarshallerOptions = {},
) {
  const hints: string[] = [];
  const onWarning = (hint: unknown): void => void hints.push(String(hint));
  const unmarshaller = new Unmarshaller(getter, { strict: true, onWarning, ...options });
  return { config: await unmarshaller.unmarshal(shape), hints };
}
