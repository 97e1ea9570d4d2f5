import { expect, test } from "vitest";
import { resolveAddress } from "./address.ts";

test.each([
  [undefined, undefined, "http://127.0.0.1:8500"],
  ["", "", "http://127.0.0.1:8500"],
  ["agent:8600", undefined, "http://agent:8600"],
  [" agent:8600\n", "false", "http://agent:8600"],
  ["agent", undefined, "http://agent:8500"],
  ["agent", "1", "https://agent:8501"],
  ["agent:80", undefined, "http://agent"],
  ["agent:8501", "TRUE", "https://agent:8501"],
  ["http://agent:8501", "true", "https://agent:8501"],
  ["HTTPS://agent", "false", "https://agent"],
  ["http://agent:8500/", undefined, "http://agent:8500"],
  ["https://gateway/consul/", undefined, "https://gateway/consul"],
  ["[::1]:8600", undefined, "http://[::1]:8600"],
  ["[::1]", undefined, "http://[::1]:8500"],
])("CONSUL_HTTP_ADDR %j with CONSUL_HTTP_SSL %j is %s", (address, ssl, label) => {
  expect(resolveAddress({}, { CONSUL_HTTP_ADDR: address, CONSUL_HTTP_SSL: ssl })).toEqual({
    label,
    baseUrl: `${label}/v1`,
    secure: label.startsWith("https"),
  });
});

test("the options win, and tls turns TLS on", () => {
  const address = resolveAddress({ address: "one:1", tls: {} }, { CONSUL_HTTP_ADDR: "two:2" });
  expect(address.label).toBe("https://one:1");
});

test("a unix address is a socket path", () => {
  expect(resolveAddress({ address: "unix:///run/my consul.sock" }, {})).toMatchObject({
    socketPath: "/run/my consul.sock",
    secure: false,
  });
});

test("the label leaves out a user and password", () => {
  expect(resolveAddress({ address: "https://me:hunter2@gateway" }, {})).toMatchObject({
    label: "https://gateway",
    baseUrl: "https://me:hunter2@gateway/v1",
  });
});

test.each([
  "tcp://agent:8500",
  "agent:port",
  "agent:99999",
  "unix://",
  "/run/consul.sock",
  "http://agent:8500?token=hunter2",
  "http://me:12/hunter2@agent",
])("%s is refused without being quoted", (address) => {
  expect(() => resolveAddress({}, { CONSUL_HTTP_ADDR: address })).toThrow(
    /^CONSUL_HTTP_ADDR must be host:port, http:\/\/…, https:\/\/… or unix:\/\/\/path$/,
  );
});

test("a doubtful CONSUL_HTTP_SSL is refused, not taken for false", () => {
  expect(() => resolveAddress({}, { CONSUL_HTTP_SSL: "yes" })).toThrow("CONSUL_HTTP_SSL must be");
});
