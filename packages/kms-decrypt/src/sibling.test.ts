import { Key } from "@flatpack/core";
import { expect, test } from "vitest";
import { siblingOf, suppliedBy } from "./sibling.ts";

const keyOf = (name: string) => new Key(name.split("/"));

test.each([
  ["db/password", "DB_KMS_PASSWORD"],
  ["db/adminPassword", "DB_KMS_ADMIN_PASSWORD"],
  ["apiToken", "KMS_API_TOKEN"],
  ["tokens/0", "TOKENS_KMS_0"],
])("the sibling of %s is %s", (name, sibling) => {
  expect(siblingOf(keyOf(name)).asEnv()).toBe(sibling);
});

test.each([
  ["DB_KMS_PASSWORD", ["DB_PASSWORD"]],
  ["KMS_TOKEN", ["TOKEN"]],
  ["db/kms/password", ["db/password"]],
  ["db/kms-password", ["db/password"]],
  ["tokens/kms_gitHub", ["tokens/gitHub"]],
  ["dbKmsPassword", ["dbPassword"]],
  ["KMS_DB_KMS_PASSWORD", ["DB_KMS_PASSWORD", "KMS_DB_PASSWORD"]],
  ["DKMS_KMS_TOKEN", ["DKMS_TOKEN"]],
  ["DB_KMS", []],
  ["DKMS_TOKEN", []],
  ["DB_PASSWORD", []],
])("%s supplies %j", (name, supplied) => {
  expect(suppliedBy(keyOf(name)).map(({ path }) => path.join("/"))).toEqual(supplied);
});
