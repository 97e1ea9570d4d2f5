export function messageOf(error: unknown): string {
  const { message, errors } = Object(error) as Partial<AggregateError>;
  // An AggregateError, such as Node's for a host with several addresses, often has no message.
  if (!message && Array.isArray(errors)) return errors.map(messageOf).join("; ");
  return String(message || error);
}
