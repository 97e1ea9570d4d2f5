import { refuse } from "./refusal.ts";

const ENCODE = "has a character in its password that ends it early: percent-encode @, /, ? and #";

/** Texts that `URL` would turn into another address, or that fail for a cause worth naming. */
const MISREADS: [RegExp, string][] = [
  [/^file:(?!\/|[a-z]:)/i, "is a relative path, which a URL cannot hold: read it with string()"],
  [/^\w+:\/\/(\w+:\/\/|https?:?\/\/)/i, "has its scheme twice"],
  [
    /^[^?#]*[,;][a-z][\w+.-]{0,30}:\/\/|\s[a-z][\w+.-]{0,30}:\/\//i,
    "holds several URLs: use list(url()), with a comma between them",
  ],
  [
    /^[^/]*\/\/([^/?#@]*@)?[^/?#@]*(\$[{(A-Z]|\{\{)[^/?#@]*([/?#]|$)/,
    "has a reference in place of its host",
  ],
  // These have no @ in their paths, but for Vitess's tablets. Elsewhere, as in git's and npm's, it gets at most a hint.
  [
    /^(postgres|mysql|mariadb|mssql|sqlserver|mongodb|redis|amqp|smtp|nats|clickhouse)[^/]*\/\/[^/?#:[]*:[^/?#]*[/?#][^=@]*(?<!\/)@(?!(primary|replica|rdonly)\b)/i,
    ENCODE,
  ],
  [/^[^/]*\/\/[\w-]*:[^/?#]*[?#][^=@/]*@[^@/]/, ENCODE],
  [
    /^https?:\/\/[^/?#@]*,[^/?#@]*([/?#]|$)/i,
    "has several hosts: use list(url()), with a scheme before each",
  ],
  [
    /^(https?|wss?|ftp):\/\/(\/|[^?#]*\\)/i,
    "has a third slash or a backslash, which would change its host or path",
  ],
  [
    /^(https?|wss?):\/\/([^/?#]*@)?([1-9]\d*(\.\d+){0,2}|0x[\da-f]+(\.\d+){0,3}|(\d+\.){0,3}0\d+(\.\d+){0,3})(:\d*)?([/?#]|$)/i,
    "has a number as its host, which would be read as another address",
  ],
  [/\s#\s/, "ends in a comment, which this source does not remove"],
];

export function parseUrl(text: string): URL {
  // URL would take `localhost:` for a scheme, and would drop tabs and line breaks in silence.
  if (/^([a-z][\w+.:-]*:\/\/|(mailto|urn|tel|data|file):)[^\t\n\r]*$/i.test(text)) {
    const head = /^(data|mailto):/i.test(text) ? "" : text.slice(0, 2000);
    for (const [pattern, reason] of MISREADS) if (pattern.test(head)) refuse(reason);
    try {
      return new URL(text);
    } catch {
      // Its error holds the text, password included.
      if (/^[^/]*\/\/[^/?#]*[/?#][^@]*@/.test(head)) refuse(`is not a URL: it ${ENCODE}`);
      if (/^[^/]*\/\/[^/?#]*:\d+,/.test(head))
        refuse("has several hosts, which a URL cannot hold: read it with string()");
    }
  }
  return refuse("is not a URL, such as https://example.com");
}
