/** Whether a variable's name, such as `DB_PASSWORD`, suggests that its value must not be shown. */
export function isCredentialName(name: string): boolean {
  return /PASSW|PASSPHRASE|SECRET|TOKEN|CREDENTIAL|(^|_)(PASS|PWD?|[A-Z]*KEYS?|PRIVATE|SALT|DSN|AUTHORIZATION)\d*(_|$)|(^|_)(AUTH|JWT|COOKIE)$/.test(
    name,
  );
}
