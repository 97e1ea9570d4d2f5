import { Unmarshaller } from "@flatpack/core";
import { orExit } from "@flatpack/env";
import { usage } from "@flatpack/flags";
import { Config, source } from "./config.ts";

if (process.argv.includes("--help")) {
  console.log(usage(Config));
} else {
  const unmarshaller = new Unmarshaller(source, { strict: true });
  const config = orExit(() => unmarshaller.unmarshalSync(Config));
  console.log(`Release ${config.release}, with ${config.servers.length} servers`);

  const { fields } = await unmarshaller.explain(Config);
  for (const { path, value, origin } of fields.flatMap((field) => field.items ?? field)) {
    console.log(`  ${path} = ${value} (${origin})`);
  }
}
