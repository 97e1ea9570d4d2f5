import { devNull } from "node:os";
import { ConfigError } from "@flatpack/core";
import { kmsEncrypt } from "@flatpack/kms-decrypt";
import { startKms } from "@flatpack/test-servers";
import { encryptionContext, loadConfig } from "./config.ts";

const kms = await startKms();
try {
  // The SDK must find the emulator and its dummy credentials, never your own AWS settings.
  for (const name of Object.keys(process.env)) {
    if (name.startsWith("AWS_")) delete process.env[name];
  }
  Object.assign(process.env, kms.env, {
    AWS_CONFIG_FILE: devNull,
    AWS_SHARED_CREDENTIALS_FILE: devNull,
  });

  // What an operator does once, before a deployment.
  const keyId = await kms.createKey();
  process.env.DB_PASSWORD ??= await kmsEncrypt("correct-horse", { keyId, encryptionContext });
  process.env.PIN ??= await kmsEncrypt("4821", { keyId, encryptionContext });
  for (const name of ["DB_PASSWORD", "PIN"]) {
    const value = process.env[name] ?? "";
    console.log(
      value.startsWith("kms:") ? `${name}=${value.slice(0, 40)}…` : `${name} is plaintext`,
    );
  }

  const config = await loadConfig(keyId);
  console.log(config);
  console.log(`The password has ${config.db.password.reveal().length} characters.`);
} catch (error) {
  if (!(error instanceof ConfigError)) throw error;
  console.error(String(error));
  process.exitCode = 1;
} finally {
  await kms.stop();
}
