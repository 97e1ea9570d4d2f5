import { formatRow, type Row } from "./row.ts";

const name = process.argv[2] as string;
const suite: () => AsyncGenerator<Row> = (await import(`./suites/${name}.ts`))[name];
for await (const row of suite()) console.log(formatRow(row));
