import { AwsClient, checkOptions, polledGetter } from "@flatpack/aws-client";
import { type Entry, type Getter, indexedGetter, Key } from "@flatpack/core";
import { checkedPath, type SsmGetterOptions } from "./options.ts";
import { type Listing, readParameters, SSM } from "./read-parameters.ts";

function entriesUnder(folder: string, parameters: Listing): [Key, Entry][] {
  return [...parameters].flatMap(([origin, entry]): [Key, Entry][] => {
    // A parameter at the top of the hierarchy may have no slash in its name.
    const name = origin.startsWith("/") ? origin : `/${origin}`;
    if (!name.startsWith(folder)) return [];
    return [[new Key(name.slice(folder.length).split("/")), { ...entry, origin }]];
  });
}

/**
 * Reads everything under a path in AWS Parameter Store, with SecureStrings decrypted, and watches
 * it by polling. Nothing is imported or opened until the first load.
 */
export function ssmGetter(options: SsmGetterOptions): Getter {
  checkOptions("ssmGetter", options, ["path", "interval"], '{ path: "/shop" }');
  const path = checkedPath(options.path);
  const folder = path.endsWith("/") ? path : `${path}/`;
  const client = new AwsClient(SSM, options.client);
  const traits = { name: `ssm:${folder}`, exclusive: folder !== "/" };

  return polledGetter({
    ...traits,
    caller: "ssmGetter",
    client,
    interval: options.interval,
    read: (call) => readParameters(client, path, call),
    view(parameters, { warn }) {
      const entries = entriesUnder(folder, parameters);
      if (!entries.length) {
        warn?.(`${traits.name} holds no parameters; check the path, the region and the account`);
      }
      return indexedGetter(entries, traits);
    },
  });
}
