import { AwsClient, polledGetter } from "@flatpack/aws-client";
import type { Getter } from "@flatpack/core";
import { check, type SecretsManagerGetterOptions, segmentsOf } from "./options.ts";
import { readSecret, SECRETS_MANAGER } from "./read-secret.ts";
import { viewOf } from "./view.ts";

/**
 * Reads one secret in AWS Secrets Manager, as a JSON object or as one value, and watches it by
 * polling. Every value is sensitive. Nothing is imported or opened until the first load.
 */
export function secretsManagerGetter(options: SecretsManagerGetterOptions): Getter {
  check(options);
  const { secretId, stage, rename = {} } = options;
  const client = new AwsClient(SECRETS_MANAGER, options.client, secretId);
  const name = `secrets-manager:${secretId}${stage ? `:${stage}` : ""}`;
  const under = segmentsOf(options.under);
  const layout = { name, under, rename: new Map(Object.entries(rename)) };

  return polledGetter({
    caller: "secretsManagerGetter",
    name,
    scope: { under, rename },
    client,
    interval: options.interval,
    read: (call) => readSecret(client, { secretId, stage }, call),
    view: (text, load) => viewOf(text, layout, load),
  });
}
