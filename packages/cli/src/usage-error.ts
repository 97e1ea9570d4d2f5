/** A mistake in the arguments or the module. It ends the command with exit code 2. */
export class UsageError extends Error {}
