export { hasKeys } from "./api/has-keys.ts";
export { type LoadOptions, Unmarshaller, type UnmarshallerOptions } from "./api/unmarshaller.ts";
export type { Watcher, WatchOptions } from "./api/watch.ts";
export { type Awaitable, andThen } from "./contracts/awaitable.ts";
export type { Entry, GetOptions, Getter, SnapshotOptions } from "./contracts/getter.ts";
export { Key } from "./contracts/key.ts";
export type { Infer, KeyCheck, Reader } from "./contracts/reader.ts";
export { parse } from "./engine/pipeline.ts";
export { ConfigError } from "./errors/config-error.ts";
export {
  BadType,
  BadValue,
  Invalid,
  Missing,
  NoReflection,
  Problem,
  type ProblemOptions,
  SourceError,
  UnknownKey,
} from "./errors/problem.ts";
export { looksLikeCredential } from "./errors/redact.ts";
export {
  bigint,
  boolean,
  bytes,
  custom,
  date,
  duration,
  int,
  json,
  number,
  oneOf,
  port,
  string,
  url,
} from "./fields/leaves.ts";
export type {
  BytesOptions,
  CollectionOptions,
  DurationOptions,
  FieldOptions,
  OptionalOptions,
  PortOptions,
  RangeOptions,
  StringOptions,
  TransformOptions,
  ValueOptions,
} from "./fields/options.ts";
export { Secret, secret } from "./fields/secret.ts";
export type { TransformContext } from "./fields/spec.ts";
export { group, ignore, list, map, optional, transform } from "./fields/structures.ts";
export { describe, type FieldInfo } from "./inspect/describe.ts";
export type { Explanation, FieldExplanation, Overridden } from "./inspect/explain.ts";
export { chain } from "./sources/chain.ts";
export { type IndexedGetterOptions, indexedGetter, type Stored } from "./sources/indexed-getter.ts";
export { objectGetter } from "./sources/object-getter.ts";
export { prefixed } from "./sources/prefixed.ts";
export { type Tree, treeGetter } from "./sources/tree-getter.ts";
export { type Middleware, type Next, wrap } from "./sources/wrap.ts";
