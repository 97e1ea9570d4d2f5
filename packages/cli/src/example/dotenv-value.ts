import { printable } from "@flatpack/disclosure";
import { parseDotenv } from "@flatpack/dotenv";

/** The ways to write a value that dotenv and Node read too, and of which a shell runs nothing. */
const FORMS: [fits: RegExp, write: (value: string) => string][] = [
  [/^[\w@%+=:,./-]*$/, (value) => value],
  [/^[^'\n]*[^'\n\\]$/, (value) => `'${value}'`],
  [/^(?!.*\$[({[])[^"`]*[^"`\\]$/s, (value) => `"${value.replaceAll("\n", "\\n")}"`],
  // JSON that holds an apostrophe, or a path that ends in a backslash: still one word to a shell.
  [/^(?!")(?:[\w@%+=:,./{}[\]-]|\\(?!")|"[^"`$#\\\n]*")+$/, (value) => value],
];

function readsBack(text: string, value: string): boolean {
  return [false, true].every((expand) => {
    const { values, warnings } = parseDotenv(`A=${text}\n`, { expand, env: {} });
    return values.A === value && !warnings.length;
  });
}

/** Writes any string, on one line, so that a .env file reads it back with or without expansion. */
export function dotenvValue(value: string): string {
  const visible = value.replace(/[\t\n]/g, "");
  if (visible === printable(visible)) {
    for (const [fits, write] of FORMS) {
      if (fits.test(value) && readsBack(write(value), value)) return write(value);
    }
  }
  // A shell that lacks $'…' would end the quotes at \' and run the rest.
  return `$'${printable(value.replaceAll("\\", "\\\\")).replaceAll("'", "\\u0027")}'`;
}
