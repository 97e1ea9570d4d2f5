import { expectTypeOf } from "vitest";
import {
  bigint,
  boolean,
  bytes,
  chain,
  custom,
  date,
  duration,
  group,
  ignore,
  int,
  json,
  list,
  map,
  number,
  oneOf,
  optional,
  parse,
  port,
  type Secret,
  secret,
  string,
  transform,
  Unmarshaller,
  url,
} from "../index.ts";

class Server {
  host = string();
  port = port({ default: 80 });
  address(): string {
    expectTypeOf(this.port).toEqualTypeOf<number>();
    return `${this.host}:${this.port}`;
  }
}

const unmarshaller = new Unmarshaller(chain());
expectTypeOf(unmarshaller.unmarshal(Server)).toEqualTypeOf<Promise<Server>>();
expectTypeOf((await unmarshaller.watch(Server)).current).toEqualTypeOf<Server>();

const config = unmarshaller.unmarshalSync({
  plain: { text: "a", count: 1, on: false, tags: ["a"] },
  numbers: [number(), int(), duration({ default: "1s" }), bytes()],
  big: bigint(),
  on: boolean({ default: true }),
  site: url({ default: "http://a" }),
  since: date(),
  level: oneOf(["debug", "info"], { default: "info" }),
  levels: list(oneOf(["debug", "info"]), { default: ["info"] }),
  spare: optional(int()),
  spareLevel: optional(oneOf([1, 2])),
  tls: optional({ cert: string() }),
  primary: group(Server, { key: "DB" }),
  servers: list(Server),
  labels: map(boolean(), { default: {} }),
  password: secret(),
  pin: secret(int()),
  tree: json(),
  typedTree: json<{ a: number }>(),
  set: custom((text) => new Set(text)),
  length: transform(string(), async (text) => text.length),
  cache: ignore(new Map<string, number>()),
});

expectTypeOf(config).toEqualTypeOf<{
  plain: { text: string; count: number; on: boolean; tags: string[] };
  numbers: number[];
  big: bigint;
  on: boolean;
  site: URL;
  since: Date;
  level: "debug" | "info";
  levels: ("debug" | "info")[];
  spare: number | undefined;
  spareLevel: 1 | 2 | undefined;
  tls: { cert: string } | undefined;
  primary: Server;
  servers: Server[];
  labels: Record<string, boolean>;
  password: Secret<string>;
  pin: Secret<number>;
  tree: unknown;
  typedTree: { a: number };
  set: Set<string>;
  length: number;
  cache: Map<string, number>;
}>();

class Fields {
  level = oneOf(["debug", "info"]);
  spare = optional(oneOf(["a", "b"]));
  pin = secret("dev");
}
expectTypeOf<Fields>().toEqualTypeOf<{
  level: "debug" | "info";
  spare: "a" | "b" | undefined;
  pin: Secret<string>;
}>();
expectTypeOf(parse("1s", duration())).toEqualTypeOf<number>();

// @ts-expect-error A default must be of the field's type.
port({ default: true });
// @ts-expect-error Text that is no number is no default for one.
port({ default: "eighty" });
// @ts-expect-error Nor is text that is no boolean.
boolean({ default: "maybe" });
// @ts-expect-error A default must be of the field's type.
string({ default: 1 });
// @ts-expect-error A default must be one of the choices.
oneOf(["debug", "info"], { default: "trace" });
// @ts-expect-error A default's items must be of the item's type.
list(int(), { default: ["a"] });
// @ts-expect-error An option must make sense for the field.
boolean({ min: 1 });
// @ts-expect-error A secret is not its value.
config.password satisfies string;

// A text default is parsed, so it says nothing of the type.
expectTypeOf(parse("", json({ default: "[1]" }))).toEqualTypeOf<unknown>();
expectTypeOf(json({ default: { a: 1 } })).toEqualTypeOf<{ a: number }>();
