/** The largest file, and the largest expansion of one. */
export const MAX_FILE_MIB = 16;
export const MAX_FILE_BYTES: number = MAX_FILE_MIB << 20;
/** The most names in a file. */
export const MAX_NAMES = 100_000;
/** The deepest nesting of references. */
export const MAX_DEPTH = 32;
/** The most warnings about a file: past that it is not a .env file, and more would not help. */
export const MAX_WARNINGS = 100;
