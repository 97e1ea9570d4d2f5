import { EventEmitter, once } from "node:events";
import { type ParameterType, PutParameterCommand, SSMClient } from "@aws-sdk/client-ssm";
import { startKms } from "@flatpack/test-servers";
import { Config, unmarshallerOf } from "./config.ts";

process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED = "true";
const moto = await startKms();
const client = new SSMClient(moto.clientConfig);
const unmarshaller = unmarshallerOf(client);

function put(Name: string, Value: string, Type: ParameterType): Promise<unknown> {
  return client.send(new PutParameterCommand({ Name, Value, Type, Overwrite: true }));
}

try {
  await put("/shop/database/password", "correct-horse", "SecureString");
  await put("/shop/zones", "north,south", "StringList");

  const events = new EventEmitter();
  const live = await unmarshaller.watch(Config, {
    onChange: (_next, _previous, keys) => events.emit("change", keys),
    onError: (error) => events.emit("error", error),
  });
  console.log(live.current);

  const change = once(events, "change");
  await put("/shop/database/max-conns", "25", "String");
  const [keys] = await change;
  console.log(`${keys} is now ${live.current.database.maxConns}.`);
} finally {
  await unmarshaller.close();
  await moto.stop();
}
