const LINES: ((n: number) => string)[] = [
  (n) => `# Settings of service ${n}`,
  (n) => `SERVICE_${n}_HOST=db${n}.example.com`,
  (n) => `SERVICE_${n}_PORT=${1024 + (n % 60_000)}`,
  (n) => `SERVICE_${n}_URL=https://example.com/v1/items?page=${n}`,
  (n) => `SERVICE_${n}_GREETING="Hello, number ${n}"`,
  (n) => `SERVICE_${n}_PATTERN='^item-${n}$'`,
  (n) => `export SERVICE_${n}_ENABLED=true`,
  (n) => `SERVICE_${n}_RETRIES=3 # at most`,
  (n) => `SERVICE_${n}_BANNER="first\\nsecond"`,
  () => "",
];

/** A .env file with comments, blank lines, and bare and quoted values. */
export function dotenvText(lines: number): string {
  return Array.from({ length: lines / LINES.length }, (_, n) =>
    LINES.map((line) => `${line(n)}\n`).join(""),
  ).join("");
}
