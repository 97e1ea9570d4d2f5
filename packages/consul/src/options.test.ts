import Consul from "consul";
import { expect, test } from "vitest";
import { checkOptions, folderOf } from "./options.ts";

test.each([
  [undefined, ""],
  ["/", ""],
  ["app", "app/"],
  ["/app/", "app/"],
  ["team//app", "team/app/"],
  ["a b%2F", "a b%2F/"],
])("the prefix %j is the folder %j", (prefix, folder) => {
  expect(folderOf(prefix)).toBe(folder);
});

test.each(["app/../other", "./app"])("the prefix %s is refused", (prefix) => {
  expect(() => folderOf(prefix)).toThrow('prefix cannot hold "." or ".."');
});

test.each([
  ["a string for options", "app", "pass options"],
  ["an unknown consistency", { consistency: "strong" }, "consistency must be"],
  ["a path for PEM text", { tls: { ca: "/etc/ca.pem" } }, "tls.ca must be PEM text"],
  ["a client and an address", { client: new Consul(), address: "agent:1" }, "leave out address"],
  ["a client and a namespace", { client: new Consul(), namespace: "team" }, "leave out address"],
])("%s is refused", (_, options, message) => {
  expect(() => checkOptions(options as never)).toThrow(message);
});
