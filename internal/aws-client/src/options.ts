/** Refuses the options of `caller` if they are not an object, or would be ignored or unusable. */
export function checkOptions(
  caller: string,
  options: unknown,
  names: readonly string[],
  example: string,
): void {
  const refuse = (reason: string): never => {
    throw new TypeError(`${caller}: ${reason}`);
  };
  if (!options || typeof options !== "object") refuse(`pass options, such as ${example}`);
  const { client, ...rest } = options as { client?: { send?: unknown } };
  if (client !== undefined && typeof client?.send !== "function") {
    refuse("client must be a client of version 3 of the AWS SDK");
  }
  for (const [name, value] of Object.entries(rest)) {
    if (value === undefined || names.includes(name)) continue;
    const mend = /^(region|endpoint|credentials|profile)$/.test(name)
      ? "set it on your own client, and pass that as client"
      : `the options are ${names.join(", ")} and client`;
    refuse(`${JSON.stringify(name)} is not an option; ${mend}`);
  }
}
