import { deepStrictEqual } from "node:assert";
import { json } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { objectGetter, string, Unmarshaller } from "@flatpack/core";
import { kmsDecrypt } from "@flatpack/kms-decrypt";
import { startHttp } from "@flatpack/test-servers";
import { interleave, time } from "../measure.ts";
import { listFigures, type Row } from "../row.ts";

const DELAY = 50;

export async function* kms(): AsyncGenerator<Row> {
  // The emulator is too slow to stand for a delay, so this server gives each ciphertext back.
  const server = await startHttp(async (request, response) => {
    const { CiphertextBlob } = (await json(request)) as { CiphertextBlob: string };
    await sleep(DELAY);
    response.end(JSON.stringify({ Plaintext: CiphertextBlob }));
  });
  for (const name of Object.keys(process.env))
    if (name.startsWith("AWS_")) delete process.env[name];
  Object.assign(process.env, {
    AWS_ENDPOINT_URL_KMS: server.address,
    AWS_REGION: "eu-west-1",
    AWS_ACCESS_KEY_ID: "testing",
    AWS_SECRET_ACCESS_KEY: "testing",
    AWS_EC2_METADATA_DISABLED: "true",
    AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED: "true",
  });

  const names = Array.from({ length: 20 }, (_, n) => `secret${n}`);
  const shape = Object.fromEntries(names.map((name) => [name, string()]));
  const source = objectGetter(Object.fromEntries(names.map((name) => [name, `kms:${btoa(name)}`])));
  async function load(): Promise<void> {
    const unmarshaller = new Unmarshaller(kmsDecrypt(source));
    deepStrictEqual(Object.values(await unmarshaller.unmarshal(shape)), names);
    await unmarshaller.close();
  }
  const figures = await interleave(21, { Flatpack: () => time(load) });
  await server.stop();
  yield {
    work: `20 secrets from KMS behind a ${DELAY} ms delay, to one delay`,
    figures: listFigures(figures, "ms"),
    result: figures.Flatpack / DELAY,
    target: 2,
    unit: "×",
  };
}
