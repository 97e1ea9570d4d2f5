import { objectGetter, secret, Unmarshaller } from "@flatpack/core";
import { expect, test } from "vitest";
import { kmsDecrypt } from "./index.ts";

test("a misspelled option is hinted at, since it may have been meant to refuse plaintext", async () => {
  const source = kmsDecrypt(objectGetter({ PASSWORD: "plain" }), { requireEncryted: true });
  const { warnings, problems } = await new Unmarshaller(source, { strict: true }).explain({
    password: secret(),
  });
  expect(problems).toEqual([]);
  expect(warnings).toEqual([
    expect.stringContaining(
      'PASSWORD is read by kmsDecrypt, which has an unknown option, "requireEncryted"',
    ),
  ]);
});
