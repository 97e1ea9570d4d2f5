import type { SecretsManagerClient } from "@aws-sdk/client-secrets-manager";
import { port, secret, string, Unmarshaller } from "@flatpack/core";
import { secretsManagerGetter } from "@flatpack/secrets-manager";

export class Config {
  database = { host: string(), port: port(), user: string(), password: secret() };
}

/** On AWS, leave out `client` and `interval`: the SDK finds its own, and a watch polls each minute. */
export function unmarshallerOf(client: SecretsManagerClient): Unmarshaller {
  const source = secretsManagerGetter({
    secretId: "shop/db",
    under: "database",
    rename: { username: "user" },
    client,
    interval: "200ms",
  });
  return new Unmarshaller(source, { strict: true });
}
