export { cached } from "./cached/cached.ts";
export type { CachedOptions } from "./cached/options.ts";
export { type DirectoryGetterOptions, directoryGetter } from "./directory-getter.ts";
export { type FileRefsOptions, fileRefs } from "./file-refs.ts";
