import { renameSync } from "node:fs";
import { type ConsulServer, isAvailable, startConsul, startProxy } from "@flatpack/test-servers";
import { conformance, type Factory } from "@flatpack/testkit";
import { afterAll, beforeAll, describe, test } from "vitest";
import { consulGetter } from "../../../packages/consul/src/index.ts";
import { jsonGetter } from "../../../packages/json/src/index.ts";
import { scratch, write } from "../../file-watch/test/scratch.ts";
import { FORMATS } from "../test/formats.ts";

/** Puts `database/host` in the object `database`. */
function nest(values) {
  const root = {};
  for (const [name, value] of Object.entries(values)) {
    const path = name.split("/");
    const last = path.pop();
    let parent = root;
    for (const step of path) {
      parent[step] ??= {};
      parent = parent[step];
    }
    parent[last] = value;
  }
  return root;
}

function declareChecks(factory: Factory, claims: object): void {
  const checks = conformance(factory, {
    naming: "path",
    spellings: true,
    unicodeNames: true,
    changes: true,
    snapshot: true,
    isolation: true,
    keys: true,
    watch: true,
    close: true,
    outage: true,
    ...claims,
  });
  for (const { name, skip, run } of checks) if (!skip) test(name, run);
}

describe.for(FORMATS)("$format", ({ getter, text }) => {
  const factory: Factory = ({ values }) => {
    const at = scratch();
    const stored = { ...values };
    const save = () => write(at("config"), text(nest(stored)));
    save();
    return {
      getter: getter({ path: at("config") }),
      set(name, value) {
        stored[name] = value;
        save();
      },
      interrupt() {
        renameSync(at("config"), at("away"));
        return () => renameSync(at("away"), at("config"));
      },
    };
  };

  declareChecks(factory, { sync: true });
});

describe.skipIf(!(await isAvailable("consul")))("a document in Consul", () => {
  let consul: ConsulServer;
  beforeAll(async () => {
    consul = await startConsul();
  });
  afterAll(() => consul?.stop());

  const factory: Factory = async ({ values }) => {
    const stored = { ...values };
    const save = () => consul.put({ "shop/config": JSON.stringify(nest(stored)) });
    await save();
    const proxy = await startProxy(consul.port);
    const switchTo = (mode) => {
      proxy.mode = mode;
      proxy.cut();
    };
    const disturb = (mode) => () => {
      switchTo(mode);
      return () => switchTo("pass");
    };
    const source = consulGetter({ address: proxy.address, prefix: "shop" });
    return {
      getter: jsonGetter({ source, key: "config" }),
      set(name, value) {
        stored[name] = value;
        return save();
      },
      interrupt: disturb("refuse"),
      stall: disturb("swallow"),
      dispose: proxy.stop,
    };
  };

  declareChecks(factory, { abort: true });
});
