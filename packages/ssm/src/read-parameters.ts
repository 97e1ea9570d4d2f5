import type * as Sdk from "@aws-sdk/client-ssm";
import type { AwsClient, Call, Service } from "@flatpack/aws-client";

export const SSM: Service<typeof Sdk> = {
  name: "Parameter Store",
  module: "@aws-sdk/client-ssm",
  load: () => import("@aws-sdk/client-ssm"),
  create: (sdk, config) => new sdk.SSMClient(config),
  policies: "the IAM policies",
  advice: {
    InvalidKeyId: "the KMS key of a SecureString cannot be used; check that it is enabled",
    InvalidNextToken: "Parameter Store refused its own token for the next page; try again",
    ValidationException: "Parameter Store refused the path; check its spelling and depth",
  },
};

/** The parameters under a path, by their full names. */
export type Listing = Map<string, { value: string; sensitive: boolean }>;

/** Reads every page. Each is retried by itself, so throttling does not undo the pages before it. */
export async function readParameters(
  client: AwsClient<typeof Sdk>,
  path: string,
  call: Call,
): Promise<Listing> {
  const parameters: Listing = new Map();
  const input = { Path: path, Recursive: true, WithDecryption: true };
  let NextToken: string | undefined;
  do {
    const page = await client.send(call, {
      action: "ssm:GetParametersByPath",
      command: (sdk) => new sdk.GetParametersByPathCommand({ ...input, NextToken }),
      result: (output) => (output.Parameters ? output : undefined),
    });
    for (const { Name = "", Value = "", Type } of page.Parameters ?? []) {
      parameters.set(Name, { value: Value, sensitive: Type === "SecureString" });
    }
    NextToken = page.NextToken;
  } while (NextToken);
  return parameters;
}
