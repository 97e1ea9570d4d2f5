import fc from "fast-check";
import { expect, test } from "vitest";
import { afterMarker, checkedBase64, embedsCiphertext } from "./ciphertext.ts";

const blob = Buffer.from(Array.from({ length: 152 }, (_, at) => at * 63)).toString("base64");

test("any ciphertext is accepted, however its lines are wrapped", () => {
  const bytes = fc.uint8Array({ minLength: 1, maxLength: 300 });
  const wraps = fc.constantFrom("\n", "\r\n", " ", "\n\t");
  fc.assert(
    fc.property(bytes, fc.integer({ min: 1, max: 80 }), wraps, (data, width, wrap) => {
      const base64 = Buffer.from(data).toString("base64");
      const wrapped = base64.replace(new RegExp(`.{${width}}`, "g"), `$&${wrap}`);
      expect(checkedBase64(wrapped)).toBe(base64);
    }),
    { seed: 1 },
  );
});

test.each([
  ["junk, which Node would skip", "QUJD!!!!REVG"],
  ["text after the padding, which Node would drop", "QQ==QUJD"],
  ["a cut-off end", "QUJDREV"],
  ["the URL alphabet", "QU-_"],
  ["too much padding", "Q==="],
  ["two ciphertexts", `${blob},kms:${blob}`],
])("refuses %s", (_, text) => {
  expect(() => checkedBase64(text)).toThrow("not valid base64");
});

test("a ciphertext has 1 to 6144 bytes", () => {
  const ofSize = (size: number) => () => checkedBase64(Buffer.alloc(size).toString("base64"));
  expect(ofSize(0)).toThrow("is empty");
  expect(ofSize(6144)).not.toThrow();
  expect(ofSize(6145)).toThrow(/limit of 6144 bytes.*Encryption SDK/);
});

test.each([
  ["kms:QUJD", "QUJD"],
  ["\n  kms:QUJD", "QUJD"],
  ["kms:", ""],
  ["kms", undefined],
  ["aws:kms:QUJD", undefined],
])("the marker of %j leaves %j", (value, rest) => {
  expect(afterMarker(value)).toBe(rest);
});

test.each([
  ["an item of a list", `plain,kms:${blob}`, true],
  ["an item of JSON", JSON.stringify([`kms:${blob}`]).replaceAll("/", "\\/"), true],
  ["an entry of a map", `a=kms:${blob}`, true],
  ["part of a URL", `postgres://app:kms:${blob}@db`, true],
  ["quotes that a tool left on", `"kms:${blob}"`, true],
  ["a marker in capitals", `KMS:${blob}`, true],
  ["a space after the marker", `plain,kms: ${blob}`, true],
  ["short indented lines", `plain,kms:\n${blob.replace(/.{20}/g, "$&\r\n  ")}`, true],
  ["an escaped line break before the marker", JSON.stringify([`\nkms:${blob}`]), true],
  ["an escaped marker", `["kms\\u003A${blob}"]`, true],
  [
    "a URL of another KMS",
    "gcp-kms://projects/shop/locations/global/keyRings/main/cryptoKeys/orders",
    false,
  ],
  ["prose", `see kms: ${"the service that holds our keys ".repeat(5)}`, false],
  ["an ARN", "arn:aws:kms:us-east-1:111122223333:key/1234abcd-12ab-34cd-56ef-1234567890ab", false],
  ["IAM actions", '["kms:Decrypt","kms:GenerateDataKeyPairWithoutPlaintext"]', false],
  ["plain base64", blob, false],
])("a ciphertext inside other text: %s", (_, value, embeds) => {
  expect(embedsCiphertext(value)).toBe(embeds);
});
