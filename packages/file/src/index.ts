export { type DirectoryGetterOptions, directoryGetter } from "./directory-getter.ts";
export { type FileRefsOptions, fileRefs } from "./file-refs.ts";
