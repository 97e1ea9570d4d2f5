import {
  boolean,
  bytes,
  duration,
  int,
  list,
  number,
  parse,
  port,
  string,
  url,
} from "@flatpack/core";

/** The helper that a variable gets. */
export type TypeName = keyof typeof HELPERS | "list";

const HELPERS = { boolean, bytes, duration, int, number, port, string, url };

/** Matches a name that has one of these words. */
function anyWord(words: string): RegExp {
  return new RegExp(`(?:^|_)(?:${words.trim().replace(/\s+/g, "|")})(?:_|$)`);
}

const FLAG = anyWord(`ENABLED? DISABLED? IS HAS USE ALLOW SKIP FORCE REQUIRED? VERIFY VALIDATE DEBUG
  VERBOSE SECURE INSECURE SHOW HIDE ONLY`);
const TIME = `TIMEOUT TTL INTERVAL DELAY DURATION LIFETIME EXPIRES EXPIRY EXPIRATION AGE PERIOD WINDOW
  RETENTION TIME WAIT`;
const AMOUNT =
  anyWord(`${TIME} MAX MIN NUM COUNT LIMIT SIZE LENGTH WIDTH HEIGHT DEPTH QUALITY RETRIES
  ATTEMPTS ROUNDS WORKERS THREADS PROCESSES CONNECTIONS CONNS CONCURRENCY REPLICAS REDIRECTS PER RATE
  RATIO FACTOR THRESHOLD SCORE PERCENT PRECISION MS SECONDS SECS MINUTES HOURS DAYS BYTES KB MB GB`);
// Many files write `false` for "none" after such a name, and digits there are no quantity.
const TEXT =
  /(?:^|_)(?:ID|URL|URI|ENDPOINT|HOST|SERVER|DOMAIN|DN|NAME|USER|USERNAME|TENANT|PATH|FILE|DIR|CERT|COMMAND|MESSAGE|THEME|VERSION|LEVEL|MODE|TYPE|PREFIX|CODE|PHONE|ZONE)$|(?:PASS(?:WORD|WD|PHRASE)?|PWD?|SECRET|TOKEN|KEY|DSN)$/;
const INTEGER = /^(?:0|-?[1-9]\d*)$/;

/** A type for each pair of a name and a value that agree. The first that fits is taken. */
const RULES: [type: TypeName, name: RegExp, value: RegExp][] = [
  ["url", /(?:^|_)(?:URL|URI|ENDPOINT|DSN)$/, /^[a-z][a-z\d+.-]*:\/\/[^\s,]+$/],
  ["boolean", /^(?:ENABLE|DISABLE|ALLOW|USE|REQUIRE|IS|HAS)_/, /^(?:true|false)$/i],
  ["string", TEXT, /^/],
  ["boolean", /^/, /^(?:true|false)$/i],
  ["port", anyWord("(?:PG)?PORT"), INTEGER],
  ["duration", anyWord(TIME), /^(?:[\d.]+ ?[a-z]+)+$/],
  ["bytes", anyWord("SIZE LIMIT MEMORY"), /^[\d.]+ ?[kKMGT](?:i|i?B)$/],
  ["int", AMOUNT, INTEGER],
  ["number", AMOUNT, /^-?(?:0|[1-9]\d*)\.\d+$/],
  ["boolean", FLAG, /^(?:[01]|yes|no|on|off)$/i],
  ["list", /[^S]S$/, /^[^\s,"'[\]{}=]+(?:, ?[^\s,"'[\]{}=]+)+$/],
];

/** A field of this type. The items of a list are strings. */
export function fieldOfType(type: TypeName): unknown {
  return type === "list" ? list(string()) : HELPERS[type]();
}

function isAccepted(type: TypeName, value: string): boolean {
  if (type === "list" || type === "string") return true;
  try {
    parse(value, fieldOfType(type));
    return true;
  } catch {
    return false;
  }
}

/** The type on which a name, in capitals, and its value agree. Without one it is a string. */
export function guessType(name: string, value: string): TypeName {
  const rule = RULES.find(
    ([type, names, values]) => names.test(name) && values.test(value) && isAccepted(type, value),
  );
  return rule?.[0] ?? "string";
}
