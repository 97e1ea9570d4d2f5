import { truncateSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { int, port, string, Unmarshaller } from "@flatpack/core";
import { describe, expect, test } from "vitest";
import { eventually, live } from "../../file-watch/test/live.ts";
import { scratch, write } from "../../file-watch/test/scratch.ts";
import { FORMATS } from "../test/formats.ts";
import { load, refusalOf, reportOf } from "../test/load.ts";

describe.for(FORMATS)("$format", ({ getter, text }) => {
  test("a later file wins, and explain gives each file and line", async () => {
    const at = scratch({ base: text({ host: "a", port: 1 }), local: text({ port: 2 }) });
    const source = getter({ path: [at("base"), pathToFileURL(at("local"))] });
    const { fields } = await new Unmarshaller(source).explain({ host: string(), port: port() });
    expect(fields).toMatchObject([
      { value: "a", origin: `${at("base")}:1` },
      { value: "2", origin: `${at("local")}:1`, overrode: [{ origin: `${at("base")}:2` }] },
    ]);
  });

  test("an absent file is an error, unless it is optional", () => {
    const at = scratch({ base: text({ port: 1 }) });
    const path = [at("base"), at("local")];
    expect(refusalOf(getter({ path }))).toMatchObject({
      origin: at("local"),
      reason: "does not exist",
    });
    expect(load(getter({ path, optional: true }), { port: 9 })).toEqual({ port: 1 });
    expect(load(getter({ path: at("local"), optional: true }), { port: 9 })).toEqual({ port: 9 });
    expect(reportOf(getter({ path: at(), optional: true }))).toContain("is a directory");
  });

  test.for(["", "\n  \n", "\ufeff"])("the empty file %j sets nothing", (content) => {
    expect(load(getter({ path: scratch({ c: content })("c") }), { port: 9 })).toEqual({ port: 9 });
  });

  const sample = text({ name: "café €", port: 80 });
  const utf16 = (content) => Buffer.from(content, "utf16le");
  test.for([
    ["UTF-8 with a mark", `\ufeff${sample}`],
    ["CRLF", sample.replaceAll("\n", "\r\n")],
    ["CR", sample.replaceAll("\n", "\r")],
    ["no last line end", sample.trimEnd()],
    ["UTF-16LE", utf16(`\ufeff${sample}`)],
    ["UTF-16BE", utf16(`\ufeff${sample}`).swap16()],
    ["UTF-16 with no mark", utf16(sample)],
  ])("reads %s, with the same lines", async ([, content]) => {
    const path = scratch({ c: content })("c");
    const { fields } = await new Unmarshaller(getter({ path })).explain({ name: "", port: 1 });
    expect(fields).toMatchObject([{ value: "café €" }, { value: "80", origin: `${path}:2` }]);
  });

  test("a code page is a warning, until encoding names it", () => {
    const path = scratch({ c: Buffer.from(text({ name: "\xe4\xe0" }), "latin1") })("c");
    expect(reportOf(getter({ path }), { name: "" })).toContain("is not UTF-8");
    expect(load(getter({ path, encoding: "windows-1251" }), { name: "" })).toEqual({ name: "да" });
  });

  test("a file past 16 MiB is refused", () => {
    const path = scratch({ c: "" })("c");
    truncateSync(path, (16 << 20) + 1);
    expect(refusalOf(getter({ path }))).toMatchObject({
      origin: path,
      reason: "is larger than the limit of 16 MiB",
    });
  });

  test("a watch keeps the last good values over a broken save, and sees a new file", async () => {
    const at = scratch({ base: text({ n: 1 }) });
    const source = getter({ path: [at("base"), at("local")], optional: true });
    const watch = await live(source, { n: int() }, ({ n }) => n);
    write(at("base"), `${text({ n: 2 })}]]`);
    await eventually(() => expect(watch.errors.join()).toContain(`${at("base")}:2`));
    expect(watch.current()).toBe(1);
    write(at("base"), `${text({ n: 3 })}\n\n`);
    await watch.becomes(3);
    write(at("local"), text({ n: 4 }));
    await watch.becomes(4);
  });
});
