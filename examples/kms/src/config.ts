import { int, secret, Unmarshaller } from "@flatpack/core";
import { envGetter } from "@flatpack/env";
import { kmsDecrypt } from "@flatpack/kms-decrypt";

export const encryptionContext = { app: "shop" };

export class Config {
  db = {
    user: "shop",
    password: secret(),
  };
  pin = secret(int());
}

/** Reads the environment, and decrypts what is encrypted in it. */
export function loadConfig(keyId: string): Promise<Config> {
  const source = kmsDecrypt(envGetter(), { keyId, encryptionContext });
  return new Unmarshaller(source).unmarshal(Config);
}
