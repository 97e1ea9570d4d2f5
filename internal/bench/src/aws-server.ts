import { json } from "node:stream/consumers";
import { startHttp } from "@flatpack/test-servers";

/** A stand-in for one AWS service. */
export interface AwsServer {
  /** The whole environment of a client that is to use it. */
  env: Record<string, string>;
  stop(): Promise<void>;
}

/** Answers each request with JSON. The emulator is so slow that it would hide a client's own cost. */
export async function startAws<Input>(answer: (input: Input) => unknown): Promise<AwsServer> {
  const server = await startHttp(async (request, response) => {
    response.end(JSON.stringify(await answer((await json(request)) as Input)));
  });
  return {
    env: {
      AWS_ENDPOINT_URL: server.address,
      AWS_REGION: "eu-west-1",
      AWS_ACCESS_KEY_ID: "testing",
      AWS_SECRET_ACCESS_KEY: "testing",
      AWS_CONFIG_FILE: "absent",
      AWS_SHARED_CREDENTIALS_FILE: "absent",
      AWS_EC2_METADATA_DISABLED: "true",
      AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED: "true",
    },
    stop: server.stop,
  };
}
