export { type Awaitable, andThen } from "./contracts/awaitable.ts";
export type { Entry, GetOptions, Getter, SnapshotOptions } from "./contracts/getter.ts";
export { Key } from "./contracts/key.ts";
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
export { chain } from "./sources/chain.ts";
export { type IndexedGetterOptions, indexedGetter, type Stored } from "./sources/indexed-getter.ts";
export { objectGetter } from "./sources/object-getter.ts";
export { prefixed } from "./sources/prefixed.ts";
export { type Middleware, type Next, wrap } from "./sources/wrap.ts";
