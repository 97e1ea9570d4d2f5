export { dotenvGetter } from "./dotenv-getter.ts";
export type { DotenvGetterOptions, ParseDotenvOptions } from "./options.ts";
export { type ParsedDotenv, parseDotenv } from "./parse-dotenv.ts";
