import type { SSMClient } from "@aws-sdk/client-ssm";
import { int, list, secret, string, Unmarshaller } from "@flatpack/core";
import { ssmGetter } from "@flatpack/ssm";

export class Config {
  database = {
    maxConns: int({ default: 10 }),
    password: secret(),
  };
  zones = list(string());
}

/** On AWS, leave out `client` and `interval`: the SDK finds its own, and a watch polls each minute. */
export function unmarshallerOf(client: SSMClient): Unmarshaller {
  return new Unmarshaller(ssmGetter({ path: "/shop", client, interval: "200ms" }), {
    strict: true,
  });
}
