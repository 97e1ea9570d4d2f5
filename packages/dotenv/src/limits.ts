/** The largest file, and the largest expansion of one. */
export const MAX_FILE_MIB = 16;
export const MAX_FILE_BYTES: number = MAX_FILE_MIB << 20;
/** The most names in a file. */
export const MAX_NAMES = 100_000;
/** The deepest nesting of references. */
export const MAX_DEPTH = 32;
/** The most warnings that are worded. The rest are counted. */
export const MAX_WARNINGS = 100;
/** The longest name that a field can read. Longer ones take too much memory to compare. */
export const MAX_NAME_LENGTH: number = 1 << 20;
