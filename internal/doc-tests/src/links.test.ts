import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { slug } from "github-slugger";
import { expect, test } from "vitest";
import { PAGES, root, tokensOf } from "./pages.ts";

function resolves(page, href) {
  const [path, anchor] = href.split("#");
  const target = path ? join(dirname(page), path) : page;
  return (
    existsSync(join(root, target)) &&
    (!anchor || tokensOf(target, "heading").some(({ text }) => slug(text) === anchor))
  );
}

test.each(PAGES)("the links of %s lead somewhere", (page) => {
  const links = tokensOf(page, "link").map(({ href }) => href);
  expect(links.filter((href) => !/^\w+:/.test(href) && !resolves(page, href))).toEqual([]);
});

test("the README lists every page of the manual", () => {
  const linked = tokensOf("README.md", "link").map(({ href }) => href);
  expect(PAGES.filter((page) => page.startsWith("docs") && !linked.includes(page))).toEqual([]);
});
