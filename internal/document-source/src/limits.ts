/** The largest document, and the most text that its aliases may expand to. */
export const MAX_MIB = 16;
export const MAX_BYTES: number = MAX_MIB << 20;
/** The most values in a document, objects and arrays included, besides the top level. */
export const MAX_VALUES = 100_000;
/** The most objects and arrays inside one another. */
export const MAX_DEPTH = 32;

export const TOO_LARGE = "is larger than the limit of 16 MiB";
export const TOO_MANY = "holds more than the limit of 100,000 values";
export const TOO_DEEP = "is nested deeper than the limit of 32 levels";
