export { type Check, conformance } from "./conformance.ts";
export type { ConformanceOptions, Factory, Fixture, Seed } from "./options.ts";
