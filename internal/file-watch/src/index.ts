export { builtin, fs, resolve } from "./builtins.ts";
export { type DecodeOptions, decode } from "./decode.ts";
export { type FileWatcher, fileWatcher } from "./file-watcher.ts";
export { type Location, locate } from "./locate.ts";
export { isAbsent, isPipe, readFile, reasonOf } from "./read-file.ts";
export { type Patience, readPipe } from "./read-pipe.ts";
export { rewrite, TextBuilder } from "./text-builder.ts";
