export { fs, resolve } from "./builtins.ts";
export { type DecodeOptions, decode } from "./decode.ts";
export { type FileWatcher, fileWatcher } from "./file-watcher.ts";
export { type Location, locate } from "./locate.ts";
export { isAbsent, readFile, reasonOf } from "./read-file.ts";
