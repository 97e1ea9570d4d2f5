import { buildSync } from "esbuild";
import { expect, test } from "vitest";

/** The names of the functions and classes in a bundle of the built packages. */
function declaredBy(contents) {
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: `${import.meta.dirname}/..` },
    // The root tsconfig.json would resolve the packages to their sources.
    tsconfigRaw: {},
    bundle: true,
    format: "esm",
    write: false,
  });
  const declarations = outputFiles[0].text.matchAll(/^(?:async function|function|var) (\w+)/gm);
  return Array.from(declarations, ([, name]) => name);
}

const APP = 'export { unmarshal, unmarshalSync } from "@flatpack/env";';
const smallest = declaredBy(APP);

test.each([
  ["Unmarshaller", "watch"],
  ["Unmarshaller", "explainFields"],
  ["chain", "lifecycleOf"],
  ["prefixed", "wrapWithTraits"],
  ["optional", "bindOptional"],
  ["duration", "parseDuration"],
  ["map", "MapField"],
])("only an app that imports %s gets %s in its bundle", (imported, inner) => {
  expect(smallest).not.toContain(inner);
  expect(declaredBy(`${APP} export { ${imported} } from "@flatpack/core";`)).toContain(inner);
});
