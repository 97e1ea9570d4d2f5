export { hasKeys } from "./api/has-keys.ts";
export { type LoadOptions, unmarshalSyncWith, unmarshalWith } from "./api/unmarshal.ts";
export { Unmarshaller, type UnmarshallerOptions } from "./api/unmarshaller.ts";
export type { Watcher, WatchOptions } from "./api/watch.ts";
export { type Awaitable, andThen } from "./contracts/awaitable.ts";
export type { Entry, GetOptions, Getter, SnapshotOptions } from "./contracts/getter.ts";
export { Key } from "./contracts/key.ts";
export type { Infer, KeyCheck, Reader } from "./contracts/reader.ts";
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
export { parse } from "./fields/bind.ts";
export { list } from "./fields/collection/list.ts";
export { map } from "./fields/collection/map.ts";
export { group } from "./fields/group/group.ts";
export { ignore } from "./fields/ignore.ts";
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
} from "./fields/leaf/helpers.ts";
export { optional } from "./fields/optional.ts";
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
  VariantOptions,
} from "./fields/options.ts";
export { secret } from "./fields/secret.ts";
export { Secret } from "./fields/secret-value.ts";
export { type TransformContext, transform } from "./fields/transform.ts";
export { type Variant, variant } from "./fields/variant.ts";
export { describe, type FieldInfo } from "./report/describe.ts";
export { looksLikeCredential } from "./report/disclosure.ts";
export type { Explanation, FieldExplanation, Overridden } from "./report/explain.ts";
export { chain } from "./sources/chain.ts";
export { type IndexedGetterOptions, indexedGetter, type Stored } from "./sources/indexed-getter.ts";
export { objectGetter } from "./sources/object-getter.ts";
export { prefixed } from "./sources/prefixed.ts";
export { type Tree, treeGetter } from "./sources/tree-getter.ts";
export { type Middleware, type Next, wrap } from "./sources/wrap.ts";
