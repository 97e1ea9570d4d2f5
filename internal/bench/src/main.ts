import { cpus, type } from "node:os";
import { parseArgs } from "node:util";
import type { Options } from "./options.ts";
import { formatRow, HEADER, type Row } from "./row.ts";
import { aws } from "./suites/aws.ts";
import { cold } from "./suites/cold.ts";
import { documents } from "./suites/documents.ts";
import { dotenv } from "./suites/dotenv.ts";
import { kms } from "./suites/kms.ts";
import { list } from "./suites/list.ts";
import { live } from "./suites/live.ts";
import { network } from "./suites/network.ts";
import { scaling } from "./suites/scaling.ts";
import { size } from "./suites/size.ts";
import { warm } from "./suites/warm.ts";

const SUITES = new Map<string, (options: Options) => AsyncGenerator<Row>>(
  Object.entries({ cold, warm, size, dotenv, documents, network, aws, kms, list, scaling, live }),
);

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: { quick: { type: "boolean", default: false }, cpu: { type: "boolean", default: false } },
});
const suites = (positionals.length ? positionals : [...SUITES.keys()]).map((name) => {
  const suite = SUITES.get(name);
  if (suite) return suite;
  console.error(`Usage: npm run bench -- [--quick] [--cpu] [${[...SUITES.keys()].join(" | ")}]...`);
  return process.exit(2);
});

const notes = `${options.quick ? " A quick run." : ""}${options.cpu ? " CPU times." : ""}`;
const machine = `${type()}, ${cpus().length} cores of ${cpus()[0]?.model}`;
console.log(`Node ${process.versions.node}, ${machine}.${notes}\n\n${HEADER}`);
for (const suite of suites) for await (const row of suite(options)) console.log(formatRow(row));
