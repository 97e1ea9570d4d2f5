import type { SSMClient } from "@aws-sdk/client-ssm";

/** Options of `ssmGetter`. */
export interface SsmGetterOptions {
  /** The hierarchy to read: with `"/shop"`, `database.port` is `/shop/database/port`. */
  path: string;
  /** Your own client, which is never destroyed. By default one is made at the first load. */
  client?: Pick<SSMClient, "send"> | undefined;
  /** How often a watch polls: milliseconds, or text such as `"5m"`. Defaults to a minute. */
  interval?: number | string | undefined;
}

function refuse(reason: string): never {
  throw new TypeError(`ssmGetter: ${reason}`);
}

/** The path as AWS wants it, with one slash first. A last one stays, since IAM policies see it. */
export function checkedPath(path: unknown): string {
  if (typeof path !== "string" || !path) refuse('path is required, such as "/shop"');
  if (!/^[\w./-]+$/.test(path)) {
    refuse('path may hold only letters, digits and _ . - /, as in "/shop": no ARN and no wildcard');
  }
  const checked = `/${path}`.replace(/\/+/g, "/");
  if (/^\/aws\/reference(\/secretsmanager(\/|$)|\/?$)/.test(checked)) {
    refuse("Parameter Store cannot list the secrets of Secrets Manager; use secretsManagerGetter");
  }
  return checked;
}
