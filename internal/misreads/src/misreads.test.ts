import * as core from "@flatpack/core";
import { dotenvGetter } from "@flatpack/dotenv";
import { envGetter } from "@flatpack/env";
import { fileRefs } from "@flatpack/file";
import { expect, describe as suite, test } from "vitest";
import { renderings } from "../../../packages/core/test/loading.ts";
import { scratch, write } from "../../file-watch/test/scratch.ts";
import cases from "./cases.json" with { type: "json" };

function sourceOf({ env, dotenv, expand, object, prefix, fileRefs: follows }) {
  let source = object && core.objectGetter(object);
  if (env) source = core.chain(...env.map((one) => envGetter({ env: one, prefix })));
  if (dotenv !== undefined) {
    const path = scratch()(".env");
    write(path, dotenv);
    source = dotenvGetter({ path, expand, env: {} });
  }
  return follows ? fileRefs(source) : source;
}

function plain(value) {
  const open = function (name, shown) {
    return this[name] instanceof core.Secret ? this[name].reveal() : shown;
  };
  return JSON.parse(JSON.stringify(value, open));
}

async function run(given, strict) {
  const shape = new Function(...Object.keys(core), `return (${given.shape})`)(
    ...Object.values(core),
  );
  const warnings = [];
  const unmarshaller = new core.Unmarshaller(sourceOf(given), {
    strict,
    onWarning: (text) => warnings.push(text),
  });
  const result = await unmarshaller.unmarshal(shape).then(
    (value) => ({ value }),
    (error) => ({ error }),
  );
  return {
    ...result,
    warnings,
    explanation: await unmarshaller.explain(shape).catch((error) => error),
  };
}

suite.each(Object.keys(cases).filter((name) => name !== "_about"))("%s", (name) => {
  const given = cases[name];

  test("is read, refused or hinted at", async () => {
    const { value, error, warnings, explanation } = await run(given, given.strict);
    if (given.error) for (const word of given.error) expect(error?.message).toContain(word);
    else expect(error).toBeUndefined();
    if (given.value) expect(plain(value)).toEqual(given.value);
    for (const word of given.hint ?? []) {
      expect(warnings.join("\n")).toContain(word);
      expect(explanation.warnings.join("\n")).toContain(word);
    }
    if (given.quiet) expect(warnings).toEqual([]);
    if (given.shown) expect(JSON.stringify(explanation)).toContain(given.shown);
    if (given.hidden) {
      const said = [renderings(error ?? {}), renderings(explanation), ...warnings];
      expect(said.join("\n")).not.toContain(given.hidden);
    }
  });

  if (given.hint && given.env && !given.prefix) {
    test("fails a pedantic load, but not a strict one", async () => {
      expect((await run(given, true)).error).toBeUndefined();
      expect((await run(given, "pedantic")).error.message).toContain(given.hint[0]);
    });
  }
});
