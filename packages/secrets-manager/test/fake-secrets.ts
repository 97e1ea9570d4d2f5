import { SecretsManagerClient } from "@aws-sdk/client-secrets-manager";
import { type Answer, configFor, FakeAws } from "../../../internal/aws-client/test/fake-aws.ts";

/** Secrets Manager with one text, whatever is asked for. */
export class FakeSecrets extends FakeAws<{ SecretId: string }> {
  text: string | undefined;
  client!: SecretsManagerClient;

  static async start(text?: string): Promise<FakeSecrets> {
    const secrets = await new FakeSecrets().listen();
    secrets.text = text;
    secrets.client = new SecretsManagerClient(configFor(secrets.listener.address));
    return secrets;
  }

  protected answer(): Answer {
    return [200, { SecretString: this.text }];
  }
}
