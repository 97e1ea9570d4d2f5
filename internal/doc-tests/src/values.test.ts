import * as core from "@flatpack/core";
import { expect, test } from "vitest";
import { tokensOf } from "./pages.ts";

const [table] = tokensOf("docs/fields.md", "table");
const spans = (cell) =>
  cell.tokens.filter(({ type }) => type === "codespan").map(({ text }) => text);

test.each(table.rows.map((row) => row.map(spans)).slice(1))(
  "%s takes and refuses what its row says",
  ([call], _, takes, refuses) => {
    const [, helper, argument] = /^(\w+)\((.*)\)$/.exec(call);
    const field = Reflect.get(core, helper)(argument ? JSON.parse(argument) : undefined);
    for (const text of takes) expect(core.parse(text, field), text).toBeDefined();
    for (const text of refuses) expect(() => core.parse(text, field), text).toThrow(core.BadValue);
  },
);
