import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { marked, type Token } from "marked";

export const root: string = join(import.meta.dirname, "../../..");

function within(folder: string, file = ""): string[] {
  return readdirSync(join(root, folder)).map((name) => join(folder, name, file));
}

/** Every Markdown page, by its path from the root. */
export const PAGES: string[] = [
  "README.md",
  "CONTRIBUTING.md",
  ...within("docs"),
  ...within("packages", "README.md"),
  ...within("internal", "README.md"),
  ...within("examples", "README.md"),
].filter((page) => existsSync(join(root, page)));

/** The tokens of one type in a page, at any depth. */
export function tokensOf<Type extends string>(
  page: string,
  type: Type,
): Extract<Token, { type: Type }>[] {
  const found: Token[] = [];
  marked.walkTokens(marked.lexer(readFileSync(join(root, page), "utf8")), (token) => {
    if (token.type === type) found.push(token);
  });
  return found as Extract<Token, { type: Type }>[];
}

export function blocksOf(page: string, language: string): string[] {
  return tokensOf(page, "code")
    .filter(({ lang = "" }) => lang === language)
    .map(({ text }) => text);
}
