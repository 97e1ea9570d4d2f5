// A kind of field that the rest of core has never heard of, added as docs/architecture.md says.
import { expect, test } from "vitest";
import { changeOf, explain, load, problems, renderings } from "../../test/loading.ts";
import { all, andThen, inTurn } from "../contracts/awaitable.ts";
import { describe, int, list, optional, secret } from "../index.ts";
import { Reading } from "../load/reading.ts";
import { BaseField } from "./field.ts";
import { placeholder } from "./placeholder.ts";
import { enter, siteOf } from "./site.ts";

/** Reads `_FROM` and `_TO` under its name, and gives the two as an array. */
class Span extends BaseField {
  type = "span";

  constructor(site, item) {
    super(site);
    const inside = enter(site, this);
    this.fields = ["from", "to"].map((name) => inside.plan.bind(item, inside, name));
  }

  read(load, at, given) {
    const reading = new Reading(load, this, at, given);
    const parts = all(this.fields.map((field) => field.read(load, at)));
    return andThen(parts, (parts) => Object.assign(reading, { parts }));
  }

  build(load, reading) {
    const { parts } = reading;
    const built = inTurn(parts, (part, at) => this.fields[at].build(load, part));
    return andThen(built, () => {
      for (const part of parts) reading.absorb(part);
      reading.settle(
        "set",
        parts.map(({ value }) => value),
      );
    });
  }
}

function span(item) {
  return placeholder({
    helper: "flatpack.span",
    options: {},
    bind: (...where) => new Span(siteOf(...where), item),
  });
}

const shape = { ports: span(int()) };
const values = { PORTS_FROM: "1", PORTS_TO: "9" };

test("a new kind loads alone, and inside the others", () => {
  expect(load(shape, values)).toEqual({ ports: [1, 9] });
  expect(load({ ports: optional(span(int())) }, {})).toEqual({ ports: undefined });
  expect(load({ ports: list(span(int())) }, { PORTS_0_FROM: "1", PORTS_0_TO: "9" })).toEqual({
    ports: [[1, 9]],
  });
});

test("a new kind is reported with its places and typos", () => {
  expect(problems(shape, { PORTS_FROM: "x", PORTS_TOO: "9" })).toEqual([
    'BadValue: PORTS_FROM "x" is not an integer (s0)',
    "Missing: PORTS_TO is required; is PORTS_TOO a typo? (s0)",
  ]);
});

test("a new kind is described, explained and watched", async () => {
  expect(describe(shape).map(({ name }) => name)).toEqual(["PORTS_FROM", "PORTS_TO"]);
  const { fields } = await explain(shape, values, { PORTS_TO: "8" });
  expect(fields.map(({ value, origin }) => [value, origin])).toEqual([
    ["1", "s0"],
    ["8", "s1"],
  ]);
  const { keys } = await changeOf(shape, values, { ...values, PORTS_TO: "8" });
  expect(keys.map(String)).toEqual(["ports.to"]);
});

test("a new kind is kept secret", async () => {
  const hidden = { ports: secret(span(int())) };
  const good = { PORTS_FROM: "31337", PORTS_TO: "31338" };
  expect(load(hidden, good).ports.reveal()).toEqual([31337, 31338]);
  expect(renderings(await explain(hidden, { ...good, PORTS_TO: "31338x" }))).not.toContain("3133");
});
