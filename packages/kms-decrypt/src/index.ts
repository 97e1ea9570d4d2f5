export { kmsDecrypt } from "./kms-decrypt.ts";
export { kmsEncrypt } from "./kms-encrypt.ts";
export type { KmsDecryptOptions, KmsEncryptOptions } from "./options.ts";
