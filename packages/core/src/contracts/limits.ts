/** The longest value, in bytes of UTF-8. */
export const MAX_VALUE_BYTES: number = 1 << 20;
/** The most keys in one source. */
export const MAX_KEYS = 100_000;
/** The deepest nesting of a shape. */
export const MAX_DEPTH = 32;
/** The most items of a list that is given as indexed keys. */
export const MAX_ITEMS = 10_000;

export const TOO_MANY_KEYS = "holds more than the limit of 100,000 keys";
export const TOO_DEEP = "is nested deeper than the limit of 32 levels";

/** The most problems, and the most warnings, that a load keeps. The rest are only counted. */
export const MAX_KEPT = 10_000;
/** The most of each that a report shows. */
export const MAX_SHOWN = 100;
