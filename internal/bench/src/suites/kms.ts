import { setTimeout as sleep } from "node:timers/promises";
import { startAws } from "../aws-server.ts";
import { holds } from "../check.ts";
import { measureWarm } from "../measure.ts";
import type { Options } from "../options.ts";
import { listFigures, type Row } from "../row.ts";
import { settings } from "../string-fields.ts";

const DELAY = 50;

/** Whether secrets are decrypted at once. Each load has a new client and an empty cache. */
export async function* kms(options: Options): AsyncGenerator<Row> {
  const { env, stop } = await startAws(({ CiphertextBlob }: { CiphertextBlob: string }) =>
    sleep(DELAY, { Plaintext: CiphertextBlob }),
  );
  const values = Object.entries(settings(20));
  const code = `import { objectGetter, string, Unmarshaller } from "@flatpack/core";
    import { kmsDecrypt } from "@flatpack/kms-decrypt";
    const source = objectGetter({ ${values.map(([name, text]) => `${name}: "kms:${btoa(text)}"`)} });
    const shape = { ${values.map(([name]) => `${name}: string()`)} };
    export async function load() {
      const unmarshaller = new Unmarshaller(kmsDecrypt(source));
      const config = await unmarshaller.unmarshal(shape);
      await unmarshaller.close();
      return config;
    }`;
  const check = holds(values.map(([, text]) => text));
  const figures = await measureWarm({ Flatpack: { code, env, check } }, { ...options, cpu: false });
  await stop();
  yield {
    work: `20 secrets from KMS behind a ${DELAY} ms delay, to one delay`,
    figures: listFigures(figures, "ms"),
    result: figures.Flatpack / DELAY,
    target: 2,
    unit: "×",
  };
}
