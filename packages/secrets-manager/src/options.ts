import type { SecretsManagerClient } from "@aws-sdk/client-secrets-manager";
import { checkOptions } from "@flatpack/aws-client";

/** Options of `secretsManagerGetter`. */
export interface SecretsManagerGetterOptions {
  /** The secret's name or ARN. */
  secretId: string;
  /**
   * The group that a JSON secret's members go in, or the key of a plain secret: `"database"`,
   * `"stripe.apiKey"`. By default the members are at the top.
   */
  under?: string | undefined;
  /** Our names for members of a JSON secret: `{ username: "user" }`. */
  rename?: Readonly<Record<string, string>> | undefined;
  /** The staging label of the version to read. Defaults to `AWSCURRENT`. */
  stage?: string | undefined;
  /** Your own client, which is never destroyed. By default one is made at the first load. */
  client?: Pick<SecretsManagerClient, "send"> | undefined;
  /** How often a watch polls: milliseconds, or text such as `"5m"`. Defaults to a minute. */
  interval?: number | string | undefined;
}

const NAMES = ["secretId", "under", "rename", "stage", "interval"];

function refuse(reason: string): never {
  throw new TypeError(`secretsManagerGetter: ${reason}`);
}

const isText = (value: unknown): value is string => typeof value === "string" && value !== "";

/** The segments of `database.main` or `database/main`. */
export function segmentsOf(under = ""): string[] {
  return under.split(/[./]/).filter(Boolean);
}

/** Refuses options that would be ignored or misread. */
export function check(options: SecretsManagerGetterOptions): void {
  checkOptions("secretsManagerGetter", options, NAMES, '{ secretId: "shop/database" }');
  const { secretId, under, rename = {}, stage } = options;
  if (!isText(secretId)) refuse("secretId is required: the secret's name or ARN");
  // It is not quoted, because ECS puts a secret's value where its ARN was written.
  if (!/^[\w/+=.@:!-]+$/.test(secretId)) refuse("secretId is not a name or an ARN");
  if (under !== undefined && !(isText(under) && segmentsOf(under).length)) {
    refuse('under must be a key, such as "database"');
  }
  if (stage !== undefined && !isText(stage)) refuse('stage must be a label, such as "AWSPREVIOUS"');
  const isPlain = Object.prototype.toString.call(rename) === "[object Object]";
  if (!isPlain || !Object.values(rename).every(isText)) {
    refuse('rename must be an object of names, such as { username: "user" }');
  }
}
