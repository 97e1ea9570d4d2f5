import { EventEmitter, once } from "node:events";
import {
  CreateSecretCommand,
  PutSecretValueCommand,
  SecretsManagerClient,
} from "@aws-sdk/client-secrets-manager";
import { startKms } from "@flatpack/test-servers";
import { Config, unmarshallerOf } from "./config.ts";

process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED = "true";
const moto = await startKms();
const client = new SecretsManagerClient(moto.clientConfig);
const unmarshaller = unmarshallerOf(client);

/** A secret as RDS writes it. */
function rds(password: string): string {
  const host = "db1.example.com";
  return JSON.stringify({ engine: "postgres", host, port: 5432, username: "shop", password });
}

try {
  await client.send(
    new CreateSecretCommand({ Name: "shop/db", SecretString: rds("correct-horse") }),
  );

  const events = new EventEmitter();
  const live = await unmarshaller.watch(Config, {
    onChange: (_next, _previous, keys) => events.emit("change", keys),
    onError: (error) => events.emit("error", error),
  });
  console.log(live.current);

  const change = once(events, "change");
  const SecretString = rds("battery-staple");
  await client.send(new PutSecretValueCommand({ SecretId: "shop/db", SecretString }));
  const [keys] = await change;
  console.log(`${keys} now has ${live.current.database.password.reveal().length} characters.`);
} finally {
  await unmarshaller.close();
  await moto.stop();
}
