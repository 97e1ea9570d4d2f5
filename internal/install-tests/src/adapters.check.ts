import { beforeAll, describe, expect, test } from "vitest";
import { createApp, installedIn, tarball } from "./app.ts";
import { expectExports } from "./entry-points.ts";
import { localSources, testLocalSource } from "./local-sources.ts";
import { clients, libraries } from "./manifest.ts";
import { testBundledService, testService } from "./services.ts";
import { expectTypesOf, resolutions } from "./types.ts";

const adapters = libraries.filter((name) => name !== "core");

describe.each(adapters)("core and %s", (name) => {
  const app = createApp();
  const client = clients[name];
  beforeAll(() => app.tool("npm", "install", tarball("core"), tarball(name)));

  test("bring no other adapter, and no client but its own", () => {
    const heavy = Object.values(clients);
    const found = installedIn(app).filter(
      (it) => it.startsWith("@flatpack/") || heavy.includes(it),
    );
    expect(found).toEqual(["@flatpack/core", `@flatpack/${name}`, client ?? []].flat().sort());
  });

  test("load by import and by require", () => expectExports(app, name, `@flatpack/${name}`));

  test.for(resolutions)("have types under %s", (resolution) =>
    expectTypesOf(app, resolution, [`@flatpack/${name}`], !!client),
  );

  if (client) testService(app, name);
  if (client) testBundledService(app, name);
  if (localSources.includes(name)) testLocalSource(app, name);
});
