import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { scratch } from "../../../internal/file-watch/test/scratch.ts";

const script = `
  import { Unmarshaller } from "@flatpack/core";
  import { dotenvGetter } from "@flatpack/dotenv";
  const getter = dotenvGetter({ path: process.argv[1], expand: true });
  console.log(new Unmarshaller(getter, { onWarning() {} }).unmarshalSync({ last: 0 }).last);`;

test.for([
  ["one repeated name", "", "A=$B\r\n", ""],
  ["Windows-1252 lines", "", "A=\x80\xe9\n", ""],
  ["references", "B=b\nA=", "$B", ""],
  ["escapes", 'A="', "\\n", '"'],
  ["one long name", "", "aB", "=1"],
])("16 MB of %s load in a 256 MB heap", async ([, start = "", unit = "", end]) => {
  const text = `${start}${unit.repeat(16e6 / unit.length)}${end}\nLAST=1`;
  const path = scratch({ ".env": Buffer.from(text, "latin1") })(".env");
  const { stdout } = await promisify(execFile)(
    process.execPath,
    ["--max-old-space-size=256", "--input-type=module", "-e", script, path],
    { cwd: import.meta.dirname },
  );
  expect(stdout).toBe("1\n");
});
