export { all, attempt, inTurn, isPromise } from "./awaitable.ts";
export { isPlain } from "./is-plain.ts";
export { layersOf } from "./layers-of.ts";
export { leavesOf } from "./leaves-of.ts";
export { hintAtUnknownOption } from "./unknown-option.ts";
export { viewOf } from "./view-of.ts";
export { DEFAULT_TIMEOUT, LONGEST_TIMER } from "./waits.ts";
