import fc from "fast-check";
import { expect, describe as suite, test } from "vitest";
import { failure, load, thrownBy } from "../../test/loading.ts";
import cases from "../../test/values.json" with { type: "json" };
import {
  BadValue,
  bigint,
  boolean,
  bytes,
  custom,
  date,
  duration,
  int,
  json,
  list,
  map,
  number,
  oneOf,
  parse,
  port,
  string,
  url,
} from "../index.ts";

const fields = {
  "boolean()": boolean(),
  "int()": int(),
  "int({min:0,max:255})": int({ min: 0, max: 255 }),
  "bigint()": bigint(),
  "number()": number(),
  "port()": port(),
  "port({min:0})": port({ min: 0 }),
  "duration()": duration(),
  "duration({unit:'s'})": duration({ unit: "s" }),
  "bytes()": bytes(),
  "date()": date(),
  "url()": url(),
  "oneOf(['debug','info'])": oneOf(["debug", "info"]),
  "string()": string(),
  "list(string())": list(string()),
  "list(int())": list(int()),
  "map(string())": map(string()),
};

const plain = (value) => (typeof value === "bigint" ? String(value) : (value.toJSON?.() ?? value));

suite.each(Object.keys(cases).filter((name) => name !== "_about"))("%s", (name) => {
  const field = fields[name];
  test.for(cases[name].ok)("reads %j", ([text, value]) => {
    expect(plain(parse(text, field))).toEqual(value);
    expect(plain(load({ field }, { FIELD: text }).field)).toEqual(value);
  });
  test.for(cases[name].bad)("refuses %j", (text) => {
    expect(thrownBy(() => parse(text, field))).toBeInstanceOf(BadValue);
    expect(failure({ field }, { FIELD: text }).errors[0].name).toBe("BadValue");
  });
});

test.each([
  ["a fraction of a second, exactly", "1.1s", () => duration(), 1100],
  ["capital units", "1H", () => duration(), 3_600_000],
  ["a Kubernetes size", "2G", () => bytes(), 2e9],
  ["a bare size with a unit", "2", () => bytes({ unit: "MiB" }), 2 ** 21],
  ["an exact large number", "1e21", () => number(), 1e21],
  ["minus zero", "-0", () => int(), 0],
  ["a compact zone", "2020-01-01T02:00+0200", () => date(), new Date("2020-01-01T00:00Z")],
  ["a numeric choice", "2", () => oneOf([1, 2]), 2],
  ["an exact choice among like ones", "A", () => oneOf(["a", "A"]), "A"],
  ["JSON", ' {"a":[1,"9007199254740993"]} ', () => json(), { a: [1, "9007199254740993"] }],
  ["a custom type", " a b ", () => custom((text) => text.split(" ")), ["a", "b"]],
  ["a separator", "a;b,c", () => list(string(), { separator: ";" }), ["a", "b,c"]],
  ["large JSON integers", "[9007199254740993]", () => list(bigint()), [9007199254740993n]],
  ["JSON numbers as written", "[1.10]", () => list(string()), ["1.10"]],
  ["nested JSON", '[[1,2],[],"3,4"]', () => list(list(int())), [[1, 2], [], [3, 4]]],
  ["JSON items", '[{"a":","},"x",null]', () => list(json()), [{ a: "," }, "x", null]],
  ["a global pattern, twice", "a,a", () => list(string({ pattern: /a/g })), ["a", "a"]],
])("reads %s", (_, text, field, value) => {
  expect(parse(text, field())).toEqual(value);
});

test.each([
  ["1e-999", () => number(), "too small"],
  ["9.007199254740993e15", () => number(), "too large"],
  ["30", () => duration(), "needs a unit"],
  ["0.5ns", () => duration(), "finer than a nanosecond"],
  ["99999999999w", () => duration(), "too large"],
  ["500ms", () => duration({ min: "1s" }), "below the minimum of 1s"],
  ["512m", () => bytes(), "unclear unit"],
  ["2GB", () => bytes({ max: "1GB" }), "above the maximum of 1GB"],
  ["2020-01-01T24:00:00Z", () => date(), "not a day and time that exist"],
  ["2020-01-01T00:00:00.0001Z", () => date(), "finer than a millisecond"],
  ["2019-01-01", () => date({ min: new Date("2020-01-01") }), "below the minimum"],
  ["http://a\nb/", () => url(), "not a URL"],
  ["ab", () => oneOf(["Ab", "aB"]), "not one of Ab, aB"],
  ["ab", () => string({ min: 3 }), "least number of characters is 3"],
  ["ab", () => string({ pattern: /^\d+$/ }), "does not match"],
  ["[9007199254740993]", () => json(), "cannot be held exactly"],
  ["a,b", () => list(string(), { max: 1 }), "greatest number of items is 1"],
  ['[{"a":1}]', () => list(string()), "not a single value"],
  ["[null]", () => list(string()), "not a single value"],
  ['{"a":1,"b":2}', () => list(string()), "a JSON object, not a list"],
  ["[a, b]", () => list(string()), "not valid JSON"],
  ['["a:b"]', () => map(string()), "not a JSON object"],
  ["a:1,a:2", () => map(int()), "repeats a name in entry 2"],
  ['{"a":1,"a":2}', () => map(int()), "repeats a name in entry 2"],
])("refuses %j", (text, field, reason) => {
  expect(() => parse(text, field())).toThrow(reason);
});

suite("properties", () => {
  const holds = (arbitrary, check) =>
    fc.assert(fc.property(arbitrary, check), { seed: 2, numRuns: 300 });
  const roundTrips = (arbitrary, write, field) =>
    holds(arbitrary, (value) => void expect(parse(write(value), field)).toEqual(value));
  const text = fc.string({ unit: "binary" });

  test("values read back from their text", () => {
    roundTrips(fc.maxSafeInteger(), String, int());
    roundTrips(fc.bigInt(), String, bigint());
    const finite = fc.double({ noNaN: true, noDefaultInfinity: true });
    roundTrips(
      finite.map((value) => value + 0),
      String,
      number(),
    );
    const day = fc.date({
      min: new Date("0001-01-01"),
      max: new Date("9999-01-01"),
      noInvalidDate: true,
    });
    roundTrips(day, (value) => value.toISOString(), date());
    roundTrips(text, String, string());
    roundTrips(fc.array(text), JSON.stringify, list(string()));
    roundTrips(fc.dictionary(text, text), JSON.stringify, map(string()));
  });

  test("the parts of a duration or size add up exactly", () => {
    holds(fc.tuple(fc.nat(999), fc.nat(999), fc.nat(999)), ([h, s, ms]) => {
      const written = `${h}h${s}.${String(ms).padStart(3, "0")}s`;
      expect(parse(written, duration())).toBe(h * 3_600_000 + s * 1000 + ms);
      expect(parse(`${s}.${String(ms).padStart(3, "0")}kB`, bytes())).toBe(s * 1000 + ms);
    });
  });

  test("a number with anything after it is never half-read", () => {
    holds(fc.tuple(fc.nat(999), fc.stringMatching(/^[,;x%#][ -~]{0,4}$/)), ([value, tail]) => {
      for (const field of [int(), number(), bigint(), port(), bytes(), duration({ unit: "s" })]) {
        expect(() => parse(value + tail, field)).toThrow(BadValue);
      }
    });
  });

  test("any text is read or refused as a BadValue", () => {
    holds(fc.string({ unit: fc.constantFrom(...'019._-+e:,=[]{}"\\ smhKiBTZ/') }), (input) => {
      for (const field of Object.values(fields)) {
        let outcome: unknown;
        try {
          outcome = parse(input, field);
        } catch (error) {
          expect(error).toBeInstanceOf(BadValue);
          expect(error.cause).toBeUndefined();
          continue;
        }
        expect(outcome).toBeDefined();
        expect(outcome).not.toBeNaN();
      }
    });
  });
});

test.each(["1", "1_", "0", "1s", " ", '"', "\\", "[", "a:", "/", "@", '{"a":', "key="])(
  "a huge run of %j ends in an answer",
  (unit) => {
    const input = `${unit.repeat(100_000)}!`;
    for (const field of [int(), number(), duration(), bytes(), date(), url(), json()]) {
      expect(failure({ field }, { FIELD: input }).message.length).toBeLessThan(400);
    }
  },
);
