/** Writes any string as a value, by the recipe in docs/dotenv.md. */
export function quote(value: string): string {
  const escaped = value.replace(/[\\'\p{C}]/gu, (text) =>
    text === "\\" || text === "'"
      ? `\\${text}`
      : text.replace(/./gs, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`),
  );
  return escaped === value ? `'${value}'` : `$'${escaped}'`;
}
