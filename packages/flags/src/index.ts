export { type FlagsGetterOptions, flagsGetter } from "./flags-getter.ts";
export { type UsageOptions, usage } from "./usage.ts";
