import { chain, type Getter } from "@flatpack/core";
import { dotenvGetter } from "@flatpack/dotenv";
import { expect, test } from "vitest";
import { scratch } from "../../../internal/file-watch/test/scratch.ts";
import { boot } from "../test/remote.ts";
import { directoryGetter } from "./directory-getter.ts";
import { fileRefs } from "./file-refs.ts";

test.for<[string, (folder: string, options: object) => Getter]>([
  ["dotenvGetter", (folder, options) => dotenvGetter({ path: `${folder}/.env`, ...options })],
  ["directoryGetter", directoryGetter],
  [
    "fileRefs",
    (folder, options) => fileRefs(chain(directoryGetter(folder), directoryGetter(folder)), options),
  ],
])("an unknown option of %s is one hint, and fails no strict load", async ([name, make]) => {
  const folder = scratch({ ".env": "A=2", a: "2" })();
  expect(await boot(make(folder, { prefix: "APP" }), { a: 1 })).toEqual({
    config: { a: 2 },
    hints: [expect.stringContaining(`${name} has an unknown option, "prefix": it takes {`)],
  });
});
