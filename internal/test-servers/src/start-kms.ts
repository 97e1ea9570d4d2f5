import { call } from "./call.ts";
import { freePort } from "./free-port.ts";
import { locate } from "./locate.ts";
import { launch, type Server } from "./server.ts";

/** The moto emulator of AWS KMS. Its keys are in memory, so any restart loses them. */
export interface KmsServer extends Server {
  /** `http://127.0.0.1:<port>`. */
  address: string;
  port: number;
  /** For `new KMSClient(clientConfig)`. */
  clientConfig: {
    endpoint: string;
    region: string;
    credentials: { accessKeyId: string; secretAccessKey: string };
  };
  /** The same as variables, for a client that configures itself. */
  env: Record<string, string>;
  /** Creates a symmetric key and returns its ARN. */
  createKey(): Promise<string>;
}

/** Starts moto. */
export async function startKms(): Promise<KmsServer> {
  const port = await freePort();
  const address = `http://127.0.0.1:${port}`;
  const region = "us-east-1";
  const credentials = { accessKeyId: "testing", secretAccessKey: "testing" };

  function request<T>(action: string): Promise<T> {
    const headers = {
      "Content-Type": "application/x-amz-json-1.1",
      "X-Amz-Target": `TrentService.${action}`,
      // moto finds the service and region here, and checks no signature.
      Authorization: `AWS4-HMAC-SHA256 Credential=testing/20200101/${region}/kms/aws4_request`,
    };
    return call({ port, method: "POST", path: "/", headers }, {});
  }

  const running = await launch({
    command: await locate("kms"),
    args: () => ["-H", "127.0.0.1", "-p", String(port)],
    probe: () => request("ListKeys"),
  });
  return {
    ...running,
    address,
    port,
    clientConfig: { endpoint: address, region, credentials },
    env: {
      AWS_ENDPOINT_URL: address,
      AWS_REGION: region,
      AWS_ACCESS_KEY_ID: credentials.accessKeyId,
      AWS_SECRET_ACCESS_KEY: credentials.secretAccessKey,
      AWS_EC2_METADATA_DISABLED: "true",
      AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED: "true",
    },
    createKey: async () =>
      (await request<{ KeyMetadata: { Arn: string } }>("CreateKey")).KeyMetadata.Arn,
  };
}
