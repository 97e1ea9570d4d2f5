import { beforeEach, expect, test, vi } from "vitest";
import { sources } from "../../test/loading.ts";
import { noteDoubtfulNames, noteLeftoverNames } from "../hints/names.ts";
import { noteNearMisses } from "../hints/near-misses.ts";
import { noteDoubtfulText } from "../hints/text.ts";
import { ConfigError, port, secret, string, Unmarshaller } from "../index.ts";
import { problemsOf } from "../report/collect.ts";
import { explainFields } from "../report/explain.ts";
import { scrub } from "../report/scrub.ts";
import { noteUnusedKeys } from "../report/unused.ts";

vi.mock("../hints/names.ts", { spy: true });
vi.mock("../hints/near-misses.ts", { spy: true });
vi.mock("../hints/text.ts", { spy: true });
vi.mock("../report/collect.ts", { spy: true });
vi.mock("../report/explain.ts", { spy: true });
vi.mock("../report/scrub.ts", { spy: true });
vi.mock("../report/unused.ts", { spy: true });

const REPORTS = {
  explainFields,
  noteDoubtfulNames,
  noteDoubtfulText,
  noteLeftoverNames,
  noteNearMisses,
  noteUnusedKeys,
  problemsOf,
  scrub,
};

const SHAPE = { host: string(), port: port(), token: secret() };
const VALUES = { HOST: "db", PORT: "80", TOKEN: "hunter2" };

beforeEach(() => vi.clearAllMocks());

test.for([
  ["nothing to report", {}, []],
  ["strict", { strict: true }, ["noteUnusedKeys"]],
  ["explain", { method: "explain" }, ["explainFields", "noteUnusedKeys"]],
  ["a bad value", { values: { PORT: "x" } }, ["problemsOf"]],
  ["a doubtful text", { values: { HOST: "undefined" } }, ["noteDoubtfulText"]],
  ["a default", { shape: { retries: 3 } }, ["noteNearMisses"]],
  ["an old name", { shape: { host: string({ formerly: ["SERVER"] }) } }, ["noteLeftoverNames"]],
  ["a deprecated field", { shape: { host: string({ deprecated: "no" }) } }, ["noteDoubtfulNames"]],
])("a load with %s runs only the reports that it needs", async ([, given, expected]) => {
  const { shape, values, strict, method = "unmarshal" } = given;
  const source = sources({ ...VALUES, ...values });
  const unmarshaller = new Unmarshaller(source, { strict, onWarning() {} });
  await unmarshaller[method]({ ...SHAPE, ...shape }).catch((error) => {
    if (!(error instanceof ConfigError)) throw error;
  });
  const run = Object.keys(REPORTS).filter((name) => REPORTS[name].mock.calls.length);
  expect(run).toEqual(expected);
});
