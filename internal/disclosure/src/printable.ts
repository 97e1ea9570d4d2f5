// The two joiners are left alone: Persian, Indic scripts and emoji are spelled with them.
const UNPRINTABLE = "(?!\\u200c|\\u200d)[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}]";
const SHORT: Record<string, string> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

function escapeUnit(unit: string): string {
  return SHORT[unit] ?? `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** Escapes what a terminal would obey or hide, in a form that JSON and `$'…'` both read back. */
export function printable(text: string): string {
  if (!/[^ -~]/.test(text)) return text;
  // Built here, because V8 expands the classes of a literal when the module is loaded.
  return text.replace(new RegExp(UNPRINTABLE, "gu"), (character) =>
    character.split("").map(escapeUnit).join(""),
  );
}

export function shorten(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length)}...` : text;
}
