export { isPlain } from "./is-plain.ts";
export { layersOf } from "./layers-of.ts";
export { leavesOf } from "./leaves-of.ts";
